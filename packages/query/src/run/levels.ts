// Makes the reads that a round found missing, through the read engine.
import { decodeResult, encodeParams } from "@ethin/abi/Function";
import { type Eip1193Provider, requestPinned } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { fromBytes } from "@ethin/primitives/Hex";
import { returnsNothing } from "../call/encode.js";
import { NoContractError } from "../call/errors.js";
import type { AddressLike } from "../call/types.js";
import {
  MULTICALL3_ADDRESS,
  type Outcome,
  type RawCall,
  type Reader,
  type RunOptions,
  toCallError,
} from "../engine.js";
import { QueryCallError } from "../errors.js";
import type { Read } from "../graph/node.js";
import type { WantedRead } from "./round.js";
import { Failure, pathOf } from "./rows.js";

/** Accounts are read this many at a time, which a batching provider sends as one request. */
const ACCOUNT_BATCH = 100;

/** Up to this many balances are asked for one by one. */
const FEW = 8;

type WantedCall = WantedRead & { readonly node: Read };

const targetOf = ({ args }: WantedRead) => Address.from(args[0] as AddressLike);

function settle({ node, row }: WantedRead, value: unknown): void {
  row.values.set(node, value);
}

function fail(read: WantedCall, cause: () => unknown): void {
  const {
    node,
    row,
    args: [address, ...holes],
  } = read;
  const call = () => ({ ...node.call, address: address as AddressLike, args: node.fill(holes) });
  settle(read, new Failure(() => new QueryCallError(call(), pathOf(row), cause())));
}

async function readContracts(reader: Reader, wanted: readonly WantedCall[]): Promise<void> {
  const calls: (RawCall & { readonly read: WantedCall })[] = [];
  for (const read of wanted) {
    const { item, fill } = read.node;
    try {
      calls.push({
        read,
        target: targetOf(read),
        callData: encodeParams(item, fill(read.args.slice(1))),
      });
    } catch (cause) {
      fail(read, () => cause);
    }
  }
  const outcomes = calls.length > 0 ? await reader.read(calls) : [];
  const silent = calls.filter(({ read }, i) => {
    const { node } = read;
    const outcome = outcomes[i] as Outcome;
    if (!outcome.success) return fail(read, () => toCallError(outcome));
    if (returnsNothing(node.item)) return true;
    try {
      settle(read, printAsHex(decodeResult(node.item, outcome.returnData)));
    } catch (cause) {
      fail(read, () => cause);
    }
    return false;
  });
  await inBatches(silent, async ({ read, target }) => {
    if (await reader.hasCode(target)) settle(read, true);
    else fail(read, () => new NoContractError());
  });
}

async function inBatches<Item>(items: readonly Item[], work: (item: Item) => Promise<void>) {
  for (let at = 0; at < items.length; at += ACCOUNT_BATCH) {
    await Promise.all(items.slice(at, at + ACCOUNT_BATCH).map(work));
  }
}

/** Multicall3's `getEthBalance(address)`. */
const GET_BALANCE = { name: "getEthBalance", inputs: [{ type: "address" }] };

/** Gives each wanted read its value or its `Failure`. */
export async function readLevel(
  provider: Eip1193Provider,
  reader: Reader,
  wanted: readonly WantedRead[],
  { signal, multicallAddress = MULTICALL3_ADDRESS }: RunOptions,
): Promise<void> {
  const block = await reader.pin();
  const those = (op: string) => wanted.filter(({ node }) => node.op === op);

  async function readBalances(reads: readonly WantedRead[]): Promise<void> {
    const target = Address.from(multicallAddress);
    const toCall = (read: WantedRead) => ({
      target,
      callData: encodeParams(GET_BALANCE, [targetOf(read)]),
    });
    // Providers bill each item of a batch, so many balances are worth asking Multicall3 for.
    const aggregates = reads.length > FEW && (await reader.hasCode(target));
    const outcomes = aggregates ? await reader.read(reads.map(toCall)) : [];
    await inBatches([...reads.entries()], async ([i, read]) => {
      const { success, returnData } = outcomes[i] ?? {};
      const query = { method: "eth_getBalance", params: [fromBytes(targetOf(read)), block] };
      const isAnswered = success && returnData?.length === 32;
      settle(
        read,
        BigInt(
          isAnswered
            ? fromBytes(returnData)
            : await requestPinned<string>(provider, query, { signal }),
        ),
      );
    });
  }

  await Promise.all([
    readContracts(reader, those("read") as WantedCall[]),
    readBalances(those("balance")),
    inBatches(those("hasCode"), async (read) => settle(read, await reader.hasCode(targetOf(read)))),
  ]);
}
