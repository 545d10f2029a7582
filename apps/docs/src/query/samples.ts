// The three examples of the manual, each with contracts made up for it to read.
import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Keccak256 from "ethin/Keccak256";
import { readOwners } from "../../../examples/src/query/owners.js";
import { readPools } from "../../../examples/src/query/pools.js";
import { readWallet } from "../../../examples/src/query/wallet.js";
import type { Answer } from "./chain.js";
import type { SampleName } from "./settings.js";

interface Sample {
  readonly answers: Answer[];
  run(provider: Eip1193Provider): Promise<readonly object[]>;
}

const addressOf = (name: string) =>
  Address.toHex(Address.from(Keccak256.hashString(name).slice(12)));

function answer(
  address: string,
  signature: string,
  args: unknown[],
  ...outputs: unknown[]
): Answer {
  const [item] = Abi.from([`function ${signature}`]) as [Abi.ItemLike];
  const callData = Abi.Function.encodeParams(item, args);
  return { address, callData, returnData: Abi.Function.encodeResult(item, outputs) };
}

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const tokenAt = (i: number) => addressOf(`token ${i}`);
const amountAt = (i: number) => BigInt(addressOf(`amount ${i}`).slice(0, 14));

/** Every fifth token has no `symbol()`. */
const symbolOf = (i: number) =>
  i % 5 === 4 ? [] : [answer(tokenAt(i), "symbol() returns (string)", [], `TK${i}`)];

function pools(size: number): Sample {
  const factory = addressOf("factory");
  const answers = upTo(size).flatMap((i) => {
    const pair = addressOf(`pair ${i}`);
    const reserve = i % 4 === 1 ? 0n : amountAt(i);
    return [
      answer(factory, "allPairs(uint256) returns (address)", [i], pair),
      answer(pair, "token0() returns (address)", [], tokenAt(i)),
      answer(pair, "getReserves() returns (uint112, uint112, uint32)", [], reserve, reserve, 0),
      ...symbolOf(i),
    ];
  });
  answers.push(answer(factory, "allPairsLength() returns (uint256)", [], size));
  return { answers, run: (provider) => readPools(provider, factory) };
}

function wallet(size: number): Sample {
  const owner = addressOf("wallet");
  const answers = upTo(size).flatMap((i) => [
    answer(tokenAt(i), "balanceOf(address) returns (uint256)", [owner], i % 7 ? 0n : amountAt(i)),
    answer(tokenAt(i), "decimals() returns (uint8)", [], 18),
    ...symbolOf(i),
  ]);
  const tokens = upTo(size).map(tokenAt);
  return { answers, run: async (provider) => (await readWallet(provider, owner, tokens)).tokens };
}

function owners(size: number): Sample {
  const collection = addressOf("collection");
  const answers = upTo(size).flatMap((i) => [
    answer(collection, "tokenByIndex(uint256) returns (uint256)", [i], 100 + i),
    answer(
      collection,
      "ownerOf(uint256) returns (address)",
      [100 + i],
      addressOf(`owner ${i >> 1}`),
    ),
  ]);
  answers.push(answer(collection, "totalSupply() returns (uint256)", [], size));
  const toRows = (found: Map<string, bigint[]>) =>
    [...found].map(([owner, ids]) => ({ owner, ids }));
  return { answers, run: (provider) => readOwners(provider, collection).then(toRows) };
}

export const samples: Record<SampleName, (size: number) => Sample> = {
  "Pools with a reserve": pools,
  "A wallet's balances": wallet,
  "Owners of a collection": owners,
};
