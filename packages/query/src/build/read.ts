import { type AbiLike, getItem, type ItemLike } from "@ethin/abi";
import { getLayout, type Layout } from "@ethin/abi/Layout";
import type { ContractCall } from "@ethin/call";
import { refuseOwnOptions } from "@ethin/call";
import { fromBytes } from "@ethin/primitives/Hex";
import { refuse } from "../errors.js";
import { choose, hasEmptyPart, known, member } from "../graph/create.js";
import { make } from "../graph/node.js";
import { ADDRESS, BOOL } from "../graph/words.js";
import { convert, mismatch } from "./convert.js";
import { toNode, toPending } from "./pending.js";
import type { ReadCall, ReadResult } from "./readTypes.js";
import { standIn, toTemplate } from "./template.js";

export const toAddress = (address: unknown) => convert(toNode(address), ADDRESS, "the address");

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
 * @param call The call, as `multicall` takes it. Its address and its arguments of static type may
 * be pending.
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
  const given = call as ContractCall;
  refuseOwnOptions(given);
  const { abi, functionName, contractName } = given;
  const [name, args] = [toNode(functionName), toNode(given.args ?? [])];
  if (name.op !== "known") mismatch("a known name", "functionName", name);
  const item: ItemLike = getItem(abi, functionName, { type: "function", args: standIn(args) });
  const { outputs } = getLayout(item);
  const members = outputs.members as readonly Layout[];
  if (members.some(hasEmptyPart))
    refuse(`A query cannot read ${outputs.type}: a part has no size.`);
  const { holes, ...calldata } = toTemplate(item, args);
  const node = make({
    op: "read",
    args: [toAddress(given.address), ...holes],
    // The result of a function without outputs is `true`: that it succeeded.
    layout: members.length > 0 ? outputs : BOOL,
    identity: [fromBytes(calldata.template), `${calldata.offsets}`, JSON.stringify(item.outputs)],
    call: { abi, functionName, contractName },
    item,
    ...calldata,
  });
  if (members.length === 0) return toPending(choose(node, known(undefined), known(undefined)));
  return toPending(members.length === 1 ? member(node, 0) : node);
}
