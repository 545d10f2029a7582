import type { AbiLike } from "@ethin/abi";
import type { ContractCall } from "@ethin/call";
import { simulated } from "../chain/frame.js";
import { START, WORLD_AFTER, WRITE } from "../chain/simulation.js";
import { buildIn, currentWorld } from "../chain/world.js";
import { make, type Node } from "../core/node.js";
import { BOOL, UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { shape } from "../operations/structure.js";
import { convert } from "./convert.js";
import { callBack, toNode, toRow } from "./pending.js";
import { readCall, resultOf } from "./read.js";
import type { CallResults, CheckedCalls, ReadResult, WriteCall } from "./readTypes.js";
import type { Simulated } from "./types.js";

type AnyCall = Pick<ContractCall, "abi" | "functionName">;

/**
 * Describes some calls that may write, and the reads that see their effects. The calls run in
 * order, from the query's `from`, and all is rolled back.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { after, read } from "ethin/query";
 *
 * const abi = Abi.from([
 *   "function deposit() payable",
 *   "function totalSupply() view returns (uint256)",
 * ]);
 * const address = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
 * const supply = after(
 *   [{ address, abi, functionName: "deposit", value: 1n }],
 *   () => read({ address, abi, functionName: "totalSupply" }),
 * );
 * ```
 * @param calls The calls, as `read` takes them. Each may also have a `value`, in wei.
 * @param toValue Builds any value from the pending results of the calls. The reads that it makes
 * see their effects, and values from outside it do not.
 * @returns That value. It fails if one of the calls does.
 * @throws `InvalidQueryError` as `read` does, and when the callback reads `storage`.
 */
export function after<const Calls extends readonly AnyCall[], const Value>(
  calls: Calls & NoInfer<CheckedCalls<Calls>>,
  toValue: (results: CallResults<Calls>) => Value,
): Simulated<Value>;
export function after(calls: unknown, toValue: (results: never) => unknown): unknown {
  if (!Array.isArray(calls)) refuse("Expected a JavaScript array as the calls of after.");
  if (calls.length === 0) return toValue([] as never);
  let world: Node = currentWorld() ?? make(START, [], BOOL);
  const writes: Node[] = [];
  for (const given of calls as (ContractCall & { value?: unknown })[]) {
    const { value = 0n, ...call } = { ...given };
    const { args, layout, called } = readCall(call);
    const all = [...args, convert(toNode(value), UINT, "the value of a call"), world];
    writes.push(make(WRITE, all, layout, called));
    world = make(WORLD_AFTER, all, BOOL, called);
  }
  const value = toNode(buildIn(world, () => callBack(toValue, shape(writes.map(resultOf)))));
  return toRow(simulated(world, writes, value));
}

/**
 * Describes one call that may write, such as a quoter's. It is made from the query's `from`, and
 * rolled back.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { simulate } from "ethin/query";
 *
 * const abi = Abi.from(["function harvest() returns (uint256)"]);
 * const address = "0x5FbDB2315678afecb367f032d93F642f64180aa3";
 * const profit = simulate({ address, abi, functionName: "harvest" });
 * ```
 * @param call The call, as `read` takes it. It may also have a `value`, in wei.
 * @returns The pending result: the function's one output, or an array of several.
 * @throws What `read` throws.
 */
export function simulate<
  const A extends AbiLike,
  const Name extends string,
  const Given extends readonly unknown[] = readonly [],
>(call: WriteCall<A, Name, Given>): ReadResult<A, Name, Given>;
export function simulate(call: unknown): unknown {
  return after([call] as never, (results: readonly unknown[]) => results[0]);
}
