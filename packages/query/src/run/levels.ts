// Makes the reads that a round found missing, through the read engine.
import type { Output } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { encodeSelected } from "@ethin/abi/internal/item";
import {
  type AddressLike,
  decodeOutput,
  mayWrite,
  NoContractError,
  returnsNothing,
} from "@ethin/call";
import { type Outcome, type RawCall, type Run, readStatically, toCallError } from "@ethin/engine";
import * as Address from "@ethin/primitives/Address";
import { fromBytes } from "@ethin/primitives/Hex";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";
import { QueryCallError } from "../errors.js";
import { findCode } from "../graph/accounts.js";
import type { Account, Read } from "../graph/node.js";
import type { WantedRead } from "./round.js";
import { DeferredError, pathOf } from "./rows.js";

type WantedCall = WantedRead & { readonly node: Read };

/** Its checksum was checked when the query was built. */
const targetOf = ({ args }: WantedRead) => Address.from(withoutChecksum(args[0] as AddressLike));

const argumentsOf = ({ node, args }: WantedCall) => node.fill(args.slice(1));

function settle({ node, row }: WantedRead, value: unknown): void {
  row.values.set(node, value);
}

function fail(read: WantedCall, { checksum }: Decoding, cause: () => unknown): void {
  const output: Output = checksum ? "hex" : "bytes";
  const call = () => ({
    ...read.node.call,
    address: targetOf(read),
    args: argumentsOf(read),
    output,
  });
  settle(read, new DeferredError(() => new QueryCallError(call(), pathOf(read.row), cause())));
}

/** Rows often ask the same, such as the symbol of a token that many pairs hold. */
async function readEachOnce(run: Run, calls: readonly RawCall[]): Promise<Outcome[]> {
  const keys = calls.map(({ target, callData }) => fromBytes(target) + fromBytes(callData));
  const distinct = new Map(keys.map((key, i) => [key, calls[i] as RawCall]));
  const outcomes = await readStatically(run, [...distinct.values()]);
  const byKey = new Map([...distinct.keys()].map((key, i) => [key, outcomes[i]]));
  return keys.map((key) => byKey.get(key) as Outcome);
}

async function readContracts(
  run: Run,
  wanted: readonly WantedCall[],
  decoding: Decoding,
): Promise<void> {
  const calls: (RawCall & { readonly read: WantedCall })[] = [];
  const checked = new Set<string>();
  for (const read of wanted) {
    try {
      const { item } = read.node;
      const callData = encodeSelected(item, "function", argumentsOf(read), checked);
      calls.push({ read, target: targetOf(read), callData, writes: mayWrite(item) });
    } catch (cause) {
      fail(read, decoding, () => cause);
    }
  }
  const outcomes = await readEachOnce(run, calls);
  // A function without outputs would seem to succeed where there is no code.
  const silent: WantedCall[] = [];
  for (const [i, { read }] of calls.entries()) {
    const outcome = outcomes[i] as Outcome;
    const { item } = read.node;
    try {
      const value = outcome.success && decodeOutput(item, outcome.returnData, decoding);
      if (!outcome.success) fail(read, decoding, () => toCallError(outcome));
      else if (returnsNothing(item)) silent.push(read);
      else settle(read, item.outputs?.length === 1 ? [value] : value);
    } catch (cause) {
      fail(read, decoding, () => cause);
    }
  }
  const hasCode = await findCode(run, silent.map(targetOf));
  for (const [i, read] of silent.entries()) {
    if (hasCode[i]) settle(read, true);
    else fail(read, decoding, () => new NoContractError());
  }
}

/** Gives each wanted read its value or its `DeferredError`. */
export async function readLevel(
  run: Run,
  wanted: readonly WantedRead[],
  decoding: Decoding,
): Promise<void> {
  const propertyOf = ({ node }: WantedRead) => (node as Partial<Account>).property;
  await Promise.all(
    [...new Set(wanted.map(propertyOf))].map(async (property) => {
      const reads = wanted.filter((read) => propertyOf(read) === property);
      if (!property) return readContracts(run, reads as WantedCall[], decoding);
      const values = await property.read(run, reads.map(targetOf));
      for (const [i, read] of reads.entries()) settle(read, values[i]);
    }),
  );
}
