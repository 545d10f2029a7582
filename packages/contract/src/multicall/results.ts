import type { Decoding } from "@ethin/abi/internal/decoding";
import { ContractCallError, decodeOutput, NoContractError, returnsNothing } from "@ethin/call";
import { type CallReader, type Outcome, type Run, toCallError } from "@ethin/engine";
import { fromBytes } from "@ethin/primitives/Hex";
import type { Chunk } from "./chunks.js";
import type { CallEntry } from "./entries.js";

/** How one call of a multicall ended. */
export type MulticallResult<Result = unknown> =
  | { readonly status: "success"; readonly result: Result; readonly error?: undefined }
  | { readonly status: "failure"; readonly error: ContractCallError; readonly result?: undefined };

/** Reads a chunk, and decodes what each of its calls gave. */
export async function readChunk(
  run: Run,
  reader: CallReader,
  { entries }: Chunk,
  decoding: Decoding,
): Promise<MulticallResult[]> {
  const calls = entries.filter((entry): entry is CallEntry => !(entry instanceof Error));
  const outcomes = await reader.read(calls);
  const codeless = await findCodeless(
    run,
    calls.filter((_, i) => outcomes[i]?.success),
  );

  const output = decoding.checksum ? "hex" : "bytes";
  let next = 0;
  return entries.map((entry) => {
    if (entry instanceof Error) return { status: "failure", error: entry };
    const outcome = outcomes[next++] as Outcome;
    try {
      if (!outcome.success) throw toCallError(outcome);
      if (codeless.size > 0 && codeless.has(fromBytes(entry.target))) throw new NoContractError();
      return { status: "success", result: decodeOutput(entry.item, outcome.returnData, decoding) };
    } catch (cause) {
      return { status: "failure", error: new ContractCallError(entry.call, cause, output) };
    }
  });
}

/** The targets without code, among those whose silence would pass for success. */
async function findCodeless(run: Run, calls: readonly CallEntry[]): Promise<Set<string>> {
  const silent = calls.filter(({ item }) => returnsNothing(item));
  const targets = new Set(silent.map(({ target }) => fromBytes(target)));
  const found = [...targets].map(async (target) => ((await run.hasCode(target)) ? [] : target));
  return new Set((await Promise.all(found)).flat());
}
