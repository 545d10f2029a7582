// Makes the reads that a round found missing, through the read engine.
import type { ItemLike } from "@ethin/abi";
import { encodeSelected } from "@ethin/abi/internal/item";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";
import { decodeOutput, returnsNothing } from "../call/encode.js";
import { NoContractError } from "../call/errors.js";
import type { AddressLike } from "../call/types.js";
import {
  type Outcome,
  type RawCall,
  type Reader,
  type RunOptions,
  readLimits,
  toCallError,
} from "../engine.js";
import { QueryCallError } from "../errors.js";
import type { Account, Read } from "../graph/node.js";
import { findCode } from "./accounts.js";
import type { WantedRead } from "./round.js";
import { Failure, pathOf } from "./rows.js";
import { settleCalls } from "./settle.js";

type WantedCall = WantedRead & { readonly node: Read };

/** Its checksum was checked when the query was built. */
const targetOf = ({ args }: WantedRead) => Address.from(withoutChecksum(args[0] as AddressLike));

const argumentsOf = ({ node, args }: WantedCall) => node.fill(args.slice(1));

const mayWrite = (item: ItemLike) =>
  !/view|pure/.test(`${item.stateMutability}`) && !Object(item).constant;

function settle({ node, row }: WantedRead, value: unknown): void {
  row.values.set(node, value);
}

function fail(read: WantedCall, cause: () => unknown): void {
  const call = () => ({ ...read.node.call, address: targetOf(read), args: argumentsOf(read) });
  settle(read, new Failure(() => new QueryCallError(call(), pathOf(read.row), cause())));
}

async function readContracts(
  reader: Reader,
  wanted: readonly WantedCall[],
  maxGas: number,
): Promise<void> {
  const calls: (RawCall & { readonly read: WantedCall })[] = [];
  const checked = new Set<string>();
  for (const read of wanted) {
    try {
      const { item } = read.node;
      const callData = encodeSelected(item, "function", argumentsOf(read), checked);
      calls.push({ read, target: targetOf(read), callData, writes: mayWrite(item) });
    } catch (cause) {
      fail(read, () => cause);
    }
  }
  const outcomes = await settleCalls(reader, calls, maxGas);
  // A function without outputs would seem to succeed where there is no code.
  const silent: WantedCall[] = [];
  for (const [i, { read }] of calls.entries()) {
    const outcome = outcomes[i] as Outcome;
    const { item } = read.node;
    try {
      const value = outcome.success && decodeOutput(item, outcome.returnData);
      if (!outcome.success) fail(read, () => toCallError(outcome));
      else if (returnsNothing(item)) silent.push(read);
      else settle(read, item.outputs?.length === 1 ? [value] : value);
    } catch (cause) {
      fail(read, () => cause);
    }
  }
  const hasCode = await findCode(reader, silent.map(targetOf));
  for (const [i, read] of silent.entries()) {
    if (hasCode[i]) settle(read, true);
    else fail(read, () => new NoContractError());
  }
}

/** Gives each wanted read its value or its `Failure`. */
export async function readLevel(
  provider: Eip1193Provider,
  reader: Reader,
  wanted: readonly WantedRead[],
  options: RunOptions,
): Promise<void> {
  const propertyOf = ({ node }: WantedRead) => (node as Partial<Account>).property;
  await reader.pin();
  await Promise.all(
    [...new Set(wanted.map(propertyOf))].map(async (property) => {
      const reads = wanted.filter((read) => propertyOf(read) === property);
      if (!property)
        return readContracts(reader, reads as WantedCall[], readLimits(options).maxGasPerCall);
      const values = await property.read(reader, reads.map(targetOf), provider, options);
      for (const [i, read] of reads.entries()) settle(read, values[i]);
    }),
  );
}
