import { type AbiLike, getItem, type ItemLike } from "@ethin/abi";
import { getLayout, type Layout } from "@ethin/abi/Layout";
import type { ContractCall } from "@ethin/call";
import { refuseOwnOptions } from "@ethin/call";
import { READ } from "../chain/calls.js";
import { inCurrentWorld } from "../chain/world.js";
import { make, type Node } from "../core/node.js";
import { ADDRESS, BOOL, fixedLength } from "../core/words.js";
import { refuse } from "../errors.js";
import { choose } from "../operations/choice.js";
import { isKnown, known } from "../operations/given.js";
import { member } from "../operations/structure.js";
import { standIn, toMessage } from "./arguments.js";
import { convert, mismatch } from "./convert.js";
import { toNode, toPending } from "./pending.js";
import type { ReadCall, ReadResult } from "./readTypes.js";

export const toAddress = (address: unknown) => convert(toNode(address), ADDRESS, "the address");

/** Zero-sized types cannot be written in Solidity, and would have no value to fail with. */
const hasEmptyPart = (layout: Layout): boolean =>
  layout.element
    ? fixedLength(layout) === 0 || hasEmptyPart(layout.element)
    : layout.members?.length === 0 || !!layout.members?.some(hasEmptyPart);

/** The type of what a function returns. Without outputs it is `true`: that the call succeeded. */
export function outputsOf(item: ItemLike): Layout {
  const { outputs } = getLayout(item);
  const members = outputs.members as readonly Layout[];
  if (members.some(hasEmptyPart))
    refuse(`A query cannot read ${outputs.type}: a part has no size.`);
  return members.length > 0 ? outputs : BOOL;
}

/** The parts of the node of a call. */
export function readCall(given: ContractCall) {
  if (!given?.abi) {
    refuse("Expected a call as { address, abi, functionName, args }. What read gives is no call.");
  }
  refuseOwnOptions(given, "left out of a call, and given to query");
  const { abi, functionName, contractName } = given;
  const [name, args] = [toNode(functionName), toNode(given.args ?? [])];
  if (!isKnown(name)) mismatch("a known name", "functionName", name);
  const item: ItemLike = getItem(abi, functionName, { type: "function", args: standIn(args) });
  return {
    layout: outputsOf(item),
    args: [toAddress(given.address), toMessage(item, args)],
    called: { call: { abi, functionName, contractName }, item },
  };
}

/** A function's one output, an array of several, or `undefined` for none. */
export function resultOf(call: Node): Node {
  const members = call.layout?.members;
  const nothing = known(undefined);
  if (!members) return choose(call, nothing, nothing);
  return members.length === 1 ? member(call, 0) : call;
}

/**
 * Describes a static call of a contract's function. Nothing is sent until `query` runs it.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { read } from "ethin/query";
 *
 * const abi = Abi.from([
 *   "function token0() view returns (address)",
 *   "function symbol() view returns (string)",
 * ]);
 * const pair = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const token = read({ address: pair, abi, functionName: "token0" });
 * const symbol = read({ address: token, abi, functionName: "symbol" });
 * ```
 * @param call The call, as `multicall` takes it. Its address and its arguments may be pending.
 * @returns The pending result: the function's one output, or an array of several.
 * @throws `InvalidQueryError` when the address or a pending argument has the wrong type, and the
 * ABI codec's errors when there is no such function or a known argument does not fit.
 */
export function read<
  const A extends AbiLike,
  const Name extends string,
  const Given extends readonly unknown[] = readonly [],
>(call: ReadCall<A, Name, Given>): ReadResult<A, Name, Given>;
export function read(call: unknown): unknown {
  const { args, layout, called } = readCall(call as ContractCall);
  return toPending(resultOf(make(READ, inCurrentWorld(...args), layout, called)));
}
