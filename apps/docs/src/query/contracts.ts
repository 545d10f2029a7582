// The contracts that are made up for the playground, as the answers that they give.
import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import * as Keccak256 from "ethin/Keccak256";
import type { Answer } from "./chain.js";

const abi: Abi.Abi = Abi.from([
  "function allPairsLength() view returns (uint256)",
  "function allPairs(uint256) view returns (address)",
  "function token0() view returns (address)",
  "function getReserves() view returns (uint112, uint112, uint32)",
  "function symbol() view returns (string)",
  "function balanceOf(address) view returns (uint256)",
  "function totalSupply() view returns (uint256)",
  "function tokenByIndex(uint256) view returns (uint256)",
  "function ownerOf(uint256) view returns (address)",
]);

const addressOf = (name: string) =>
  Address.toHex(Address.from(Keccak256.hashString(name).slice(12)));

const amountOf = (name: string) => BigInt(addressOf(`amount ${name}`).slice(0, 14));

const factory = addressOf("factory");
const collection = addressOf("collection");
const wallet = addressOf("wallet");
const tokenAt = (i: number) => addressOf(`token ${i}`);
const pairAt = (i: number) => addressOf(`pair ${i}`);

function answer(address: string, name: string, args: unknown[], ...outputs: unknown[]): Answer {
  const item = Abi.getItem(abi, name) as Abi.ItemLike;
  const callData = Abi.Function.encodeParams(item, args);
  return { address, callData, returnData: Abi.Function.encodeResult(item, outputs) };
}

const reserves = (i: number, amount: bigint) =>
  answer(pairAt(i), "getReserves", [], amount, amount, 0);
const balance = (i: number, amount: bigint) => answer(tokenAt(i), "balanceOf", [wallet], amount);

/** Every fourth pair is empty, every fifth token has no `symbol()`, and the wallet holds every seventh. */
const answersAt = (i: number): Answer[] => [
  answer(factory, "allPairs", [i], pairAt(i)),
  answer(pairAt(i), "token0", [], tokenAt(i)),
  reserves(i, i % 4 === 1 ? 0n : amountOf(`${i}`)),
  ...(i % 5 === 4 ? [] : [answer(tokenAt(i), "symbol", [], `TK${i}`)]),
  balance(i, i % 7 ? 0n : amountOf(`${i}`)),
  answer(collection, "tokenByIndex", [i], 100 + i),
  answer(collection, "ownerOf", [100 + i], addressOf(`owner ${i >> 1}`)),
];

/** A factory, some tokens and a collection, each of `size`. */
export function createContracts(size: number) {
  const places = Array.from({ length: size }, (_, i) => i);
  return {
    /** What a reader's code can name. */
    names: { abi, factory, collection, wallet, tokens: places.map(tokenAt) },
    answers: [
      answer(factory, "allPairsLength", [], size),
      answer(collection, "totalSupply", [], size),
      ...places.flatMap(answersAt),
    ],
    /** Each block changes one reserve and one balance. */
    changesIn(block: number): Answer[] {
      const [i, amount] = [(37 * block) % size, amountOf(`block ${block}`)];
      return size > 0 ? [reserves(i, amount), balance(i, amount)] : [];
    },
  };
}
