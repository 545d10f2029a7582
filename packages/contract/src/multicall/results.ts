import { RevertError } from "@ethin/jsonrpc";
import { fromBytes } from "@ethin/primitives/Hex";
import {
  ContractCallError,
  decodeOutput,
  NoContractError,
  returnsNothing,
} from "@ethin/query/call";
import type { Outcome, Reader } from "@ethin/query/engine";
import type { Chunk, Entry } from "./chunks.js";

/** How one call of a multicall ended. */
export type MulticallResult<Result = unknown> =
  | { readonly status: "success"; readonly result: Result; readonly error?: undefined }
  | { readonly status: "failure"; readonly error: ContractCallError; readonly result?: undefined };

/** The error that the call would have met by itself. */
export function toCallError({ error, returnData }: Outcome): Error {
  return error ?? new RevertError("execution reverted", { data: fromBytes(returnData) });
}

/** Reads a chunk, and decodes what each of its calls gave. */
export async function settleChunk(
  reader: Reader,
  { entries, isOnly }: Chunk,
): Promise<MulticallResult[]> {
  const calls = entries.filter((entry): entry is Entry => !(entry instanceof Error));
  if (!isOnly) await reader.pin();
  const outcomes = await reader.read(calls);
  const codeless = await findCodeless(reader, calls);

  let next = 0;
  return entries.map((entry) => {
    if (entry instanceof Error) return { status: "failure", error: entry };
    const outcome = outcomes[next++] as Outcome;
    try {
      if (!outcome.success) throw toCallError(outcome);
      if (codeless.size > 0 && codeless.has(fromBytes(entry.target))) throw new NoContractError();
      return { status: "success", result: decodeOutput(entry.item, outcome.returnData) };
    } catch (cause) {
      return { status: "failure", error: new ContractCallError(entry.call, cause) };
    }
  });
}

/** The targets without code, among those whose silence would pass for success. */
async function findCodeless(reader: Reader, calls: readonly Entry[]): Promise<Set<string>> {
  const silent = calls.filter(({ item }) => returnsNothing(item));
  const targets = new Map(silent.map(({ target }) => [fromBytes(target), target]));
  const found = [...targets].map(async ([hex, target]) =>
    (await reader.hasCode(target)) ? [] : hex,
  );
  return new Set((await Promise.all(found)).flat());
}
