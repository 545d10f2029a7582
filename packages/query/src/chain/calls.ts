// A call of a contract's function. Its arguments are the address and the message: the calldata in the EVM,
// and the function's arguments on the client.
import type { ItemLike, Output } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { encodeSelected } from "@ethin/abi/internal/item";
import {
  type ContractCall,
  decodeOutput,
  mayWrite,
  NoContractError,
  returnsNothing,
} from "@ethin/call";
import type { Assembly } from "@ethin/compress/assembler";
import { type Outcome, type RawCall, type Run, readStatically, toCallError } from "@ethin/engine";
import { fromBytes } from "@ethin/primitives/Hex";
import type { Builder } from "../core/Builder.js";
import { type Node, type Operation, typeOf } from "../core/node.js";
import type { WantedRead } from "../core/round.js";
import { DeferredError, pathOf } from "../core/rows.js";
import { QueryCallError } from "../errors.js";
import { invoke } from "../evm/calling.js";
import { buffers, receive } from "../evm/memory.js";
import { load } from "../evm/runtime.js";
import { checkValue } from "../operations/checks.js";
import { CODE_EXISTS, readProperty, targetOf } from "./accounts.js";
import { inGroups, requireWorld, type SimulatedCall, worldOf, worldValueOf } from "./world.js";

export interface CalledFunction {
  readonly call: Omit<ContractCall, "address" | "args">;
  readonly item: ItemLike;
}

/** Makes a call with one of the shared routines, and pushes its success. */
export function callWith(
  routine: string,
  [target, message]: readonly Assembly[],
  builder: Builder,
  out: Assembly = "0 0",
): Assembly {
  builder.use(invoke);
  const contents =
    typeof message === "number"
      ? [load(message), message + 32]
      : [message, "DUP1 MLOAD SWAP1 32 ADD"];
  return builder.call(routine, out, contents, target);
}

/** Copies the return data to the node's buffer, after `skip` bytes. It gives that buffer. */
export function receiveData(node: Node, builder: Builder, skip = 0) {
  const buffer = builder.slotOf(node, "buffer", 64);
  builder.use(buffers, receive);
  const code = ["RETURNDATASIZE 20 SHR @inDoubt JUMPI", builder.call("receive", skip, buffer)];
  return { buffer, code };
}

/** Pushes where a function's outputs start, or `true` if it has none. */
export function locateOutputs(node: Node, builder: Builder): Assembly {
  const { members, dynamic, size } = typeOf(node);
  if (!members) return 1;
  return dynamic ? load(builder.slotOf(node, "buffer", 64)) : builder.slotOf(node, "outputs", size);
}

/** Makes a function's call, and checks what it returns. */
export function callFunction(
  routine: string,
  node: Node,
  values: readonly Assembly[],
  builder: Builder,
): Assembly {
  const layout = typeOf(node);
  const call = (out?: Assembly) => [
    callWith(routine, values, builder, out),
    "ISZERO @failed JUMPI",
  ];
  // A function without outputs would seem to succeed where there is no code.
  if (!layout.members) return [call(), values[0], "EXTCODESIZE ISZERO @failed JUMPI"];
  const outputs = locateOutputs(node, builder);
  const receiving = layout.dynamic
    ? [call(), receiveData(node, builder).code]
    : [call([layout.size, outputs]), layout.size, "RETURNDATASIZE LT @failed JUMPI"];
  return [receiving, checkValue(builder, layout, outputs)];
}

/** Rows often ask the same, such as the symbol of a token that many pairs hold. */
async function readEachOnce(run: Run, calls: readonly RawCall[]): Promise<Outcome[]> {
  const keys = calls.map(({ target, callData }) => fromBytes(target) + fromBytes(callData));
  const distinct = new Map(keys.map((key, i) => [key, calls[i] as RawCall]));
  const outcomes = await readStatically(run, [...distinct.values()]);
  const byKey = new Map([...distinct.keys()].map((key, i) => [key, outcomes[i]]));
  return keys.map((key) => byKey.get(key) as Outcome);
}

/** A call that a read has to make. */
export interface WantedCall extends SimulatedCall {
  readonly read: WantedRead;
}

/** Makes each call in the world of its read. */
export const makeCalls = (run: Run, calls: readonly WantedCall[]): Promise<Outcome[]> =>
  inGroups(
    calls,
    ({ read }) => worldValueOf(read),
    (group, world) => (world ? world.ask(run, group) : readEachOnce(run, group)),
  );

export function failureOf(
  read: WantedRead,
  call: CalledFunction["call"],
  args: unknown,
  { checksum }: Decoding,
  cause: () => unknown,
): DeferredError {
  const output: Output = checksum ? "hex" : "bytes";
  const whole = () => ({ ...call, address: targetOf(read), args: args as unknown[], output });
  return new DeferredError(() => new QueryCallError(whole(), pathOf(read.row), cause()));
}

/** `adapt` changes a call before it is made. */
export async function fetchFunctions(
  run: Run,
  reads: readonly WantedRead[],
  decoding: Decoding,
  adapt = (call: WantedCall) => call,
): Promise<unknown[]> {
  const values = new Map<WantedRead, unknown>();
  const functionOf = ({ node }: WantedRead) => node.data as CalledFunction;
  const fail = (read: WantedRead, cause: () => unknown) =>
    values.set(read, failureOf(read, functionOf(read).call, read.args[1], decoding, cause));

  const calls: WantedCall[] = [];
  const checked = new Set<string>();
  for (const read of reads) {
    try {
      const { item } = functionOf(read);
      const callData = encodeSelected(item, "function", read.args[1], checked);
      calls.push(adapt({ read, target: targetOf(read), callData, writes: mayWrite(item) }));
    } catch (cause) {
      fail(read, () => cause);
    }
  }
  const outcomes = await makeCalls(run, calls);
  // A function without outputs would seem to succeed where there is no code.
  const silent: WantedRead[] = [];
  for (const [i, { read }] of calls.entries()) {
    const outcome = outcomes[i] as Outcome;
    const { item } = functionOf(read);
    try {
      const value = outcome.success && decodeOutput(item, outcome.returnData, decoding);
      if (!outcome.success) fail(read, () => toCallError(outcome));
      else if (returnsNothing(item)) silent.push(read);
      else values.set(read, item.outputs?.length === 1 ? [value] : value);
    } catch (cause) {
      fail(read, () => cause);
    }
  }
  const hasCode = await CODE_EXISTS.read(run, silent.map(targetOf));
  for (const [i, read] of silent.entries()) {
    const mayBeNew = !hasCode[i] && worldValueOf(read)?.calls.length;
    const [exists] = mayBeNew ? await readProperty(run, [read], CODE_EXISTS) : [hasCode[i]];
    if (exists) values.set(read, true);
    else fail(read, () => new NoContractError());
  }
  return reads.map((read) => values.get(read));
}

export const identityOfCall = ({ data, args }: Node<CalledFunction>) => [
  JSON.stringify(data.item.outputs),
  ...args,
];

export const READ: Operation<CalledFunction> = {
  identity: identityOfCall,
  canFail: true,
  givesArray: true,
  locate: locateOutputs,
  compile: (node, values, builder) => [
    requireWorld(worldOf(node), builder),
    callFunction("invoke", node, values, builder),
  ],
  fetch: (run, reads, decoding) => fetchFunctions(run, reads, decoding),
};
