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

/** The bare value, for `allowFailure: false`. */
export function toValue(result: MulticallResult): unknown {
  if (result.error) throw result.error;
  return result.result;
}

/** Gives the outcomes of one chunk after another, and learns how many calls fit in a page. */
export type ChunkReader = Pick<CallReader, "read" | "size">;

/** Reads a chunk, and decodes what each of its calls gave. */
export async function readChunk(
  run: Run,
  reader: ChunkReader,
  { entries }: Chunk,
  decoding: Decoding,
): Promise<MulticallResult[]> {
  const calls = entries.filter(isEntry);
  const outcomes = await reader.read(calls);
  const codeless = await findCodeless(run, calls, outcomes);
  return toResults(entries, outcomes, codeless, decoding);
}

export const isEntry = (entry: CallEntry | ContractCallError): entry is CallEntry =>
  !(entry instanceof Error);

function toResults(
  entries: Chunk["entries"],
  outcomes: readonly Outcome[],
  codeless: Set<string>,
  decoding: Decoding,
): MulticallResult[] {
  const results: MulticallResult[] = [];
  let next = 0;
  for (const entry of entries) {
    results.push(
      isEntry(entry)
        ? toResult(entry, outcomes[next++] as Outcome, codeless, decoding)
        : { status: "failure", error: entry },
    );
  }
  return results;
}

export function toResult(
  { call, item, target }: CallEntry,
  outcome: Outcome,
  codeless: Set<string>,
  decoding: Decoding,
): MulticallResult {
  try {
    if (!outcome.success) throw toCallError(outcome);
    if (codeless.size > 0 && codeless.has(fromBytes(target))) throw new NoContractError();
    return { status: "success", result: decodeOutput(item, outcome.returnData, decoding) };
  } catch (cause) {
    const output = decoding.checksum ? "hex" : "bytes";
    return { status: "failure", error: new ContractCallError(call, cause, output) };
  }
}

/** The targets whose silence would pass for success. */
function findSilentTargets(calls: readonly CallEntry[], outcomes: readonly Outcome[]): Set<string> {
  const targets = new Set<string>();
  for (let i = 0; i < calls.length; i++) {
    const { item, target } = calls[i] as CallEntry;
    if (returnsNothing(item) && outcomes[i]?.success) targets.add(fromBytes(target));
  }
  return targets;
}

export async function findCodeless(
  run: Run,
  calls: readonly CallEntry[],
  outcomes: readonly Outcome[],
): Promise<Set<string>> {
  const targets = findSilentTargets(calls, outcomes);
  const found = [...targets].map(async (target) => ((await run.hasCode(target)) ? [] : target));
  return new Set((await Promise.all(found)).flat());
}
