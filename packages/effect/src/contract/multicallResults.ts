// What a multicall gives and throws, in Effect's forms.
import * as Core from "@ethin/contract";
import * as Result from "effect/Result";
import { toCallError, toWholeReadError } from "./failures.js";

export const toResult = ({ result, error }: Core.MulticallResult) =>
  error ? Result.fail(toCallError(error)) : Result.succeed(result);

export const toMulticallError = (thrown: unknown, failure: unknown) =>
  thrown instanceof Core.ContractCallError
    ? toCallError(thrown)
    : toWholeReadError(thrown, failure);

/** Converts the entries of one block after another. An entry that was kept stays the same `Result`. */
export function keepingResults(allowFailure: boolean | undefined) {
  const results = new WeakMap<Core.MulticallResult, unknown>();

  function convert(entry: Core.MulticallResult): unknown {
    if (!results.has(entry)) results.set(entry, toResult(entry));
    return results.get(entry);
  }

  return <Update extends Core.BlockValue<unknown>>(update: Update): Update =>
    allowFailure === false
      ? update
      : { ...update, value: (update.value as Core.MulticallResult[]).map(convert) };
}
