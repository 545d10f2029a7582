import { RevertError, RpcError } from "../errors/classes.js";

/** The selector of `Error(string)` and the string's offset, or that of `Panic` and a code under 256. */
const REVERT_DATA = /^0x(08c379a00{62}20.{64}|4e487b710{62}..$)/i;

/** Besu answers a read at a block that it lacks with `null` instead of an error. */
export const missingBlock = (method: string) =>
  new RpcError(`Block not found: the node answered ${method} with null.`, { code: -32001 });

/**
 * Throws if a result is really a failure. `request` and ethin's providers do this for you.
 *
 * @example
 * ```ts
 * import { checkResult } from "ethin/jsonrpc";
 *
 * checkResult("eth_call", "0x"); // "0x"
 * ```
 * @param method The method that was asked.
 * @param result The result, as the node sent it.
 * @returns The same result.
 * @throws `RevertError` if the result of `eth_call` is `Error(string)` or `Panic` data, and
 * `RpcError` if it is `null`.
 */
export function checkResult<Result>(method: string, result: Result): Result {
  if (method === "eth_call") {
    if (result === null) throw missingBlock(method);
    // A return value is whole words. Only revert data has four bytes more, its selector.
    if (typeof result === "string" && result.length % 64 === 10 && REVERT_DATA.test(result)) {
      throw new RevertError("execution reverted", { data: result.toLowerCase() });
    }
  }
  return result;
}
