import type { RpcRequest } from "../types/provider.js";

/** Leaves off trailing parameters that were not given, so that the node's defaults apply. */
export function build<Result, Method extends string>(
  method: Method,
  ...params: unknown[]
): RpcRequest<Result, Method> {
  return { method, params: params.slice(0, params.findLastIndex((p) => p !== undefined) + 1) };
}

export function optional<Value, Output>(
  value: Value | undefined,
  encode: (value: Value) => Output,
): Output | undefined {
  return value === undefined ? undefined : encode(value);
}
