// A multicall that is made at many blocks. It is encoded once, and decodes only what has changed.
import { readOutputOption, returnsNothing } from "@ethin/call";
import {
  type CallsMemory,
  type Outcome,
  type RepeatedRead,
  type Run,
  type RunSettings,
  rereadCalls,
} from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { withTimeout } from "@ethin/utils";
import { type Chunk, toChunks } from "./chunks.js";
import { findCodeless, isEntry, type MulticallResult, toResult, toValue } from "./results.js";
import { type MulticallJob, toSettings } from "./run.js";

interface MulticallMemory {
  readonly calls: CallsMemory;
  /** For each call that could be encoded. */
  readonly outcomes: readonly Outcome[];
  readonly results: readonly MulticallResult[];
}

export async function repeatMulticall(
  provider: Eip1193Provider,
  job: MulticallJob,
): Promise<RepeatedRead<unknown[], MulticallMemory>> {
  const settings = toSettings(job);
  const decoding = readOutputOption(job);
  // An abort must not wait for a source that has stalled.
  const chunks = await withTimeout(encodeAll(job, settings), { ms: Infinity, signal: job.signal });
  const entries = chunks.flat();
  const calls = entries.filter(isEntry);
  // Only `maxBytes` needs the chunks. Without them, the driver can fill every page.
  const parts = settings.maxBytes < Infinity ? chunks.map((part) => part.filter(isEntry)) : [calls];

  async function read(run: Run, before: MulticallMemory | undefined) {
    const { outcomes, memory } = await rereadCalls(run, parts, before?.calls);
    const codeless = await findCodeless(run, calls, outcomes);
    const results = calls.map((call, i) => {
      // A call that returns nothing does so with or without a contract.
      const isKnown = outcomes[i] === before?.outcomes[i] && !returnsNothing(call.item);
      const known = isKnown && before?.results[i];
      return known || toResult(call, outcomes[i] as Outcome, codeless, decoding);
    });
    let next = 0;
    const all = entries.map((entry): MulticallResult => {
      if (isEntry(entry)) return results[next++] as MulticallResult;
      return { status: "failure", error: entry };
    });
    job.onProgress?.({ completed: all.length, total: all.length });
    const value = job.allowFailure === false ? all.map(toValue) : all;
    return { value, memory: { calls: memory, outcomes, results } };
  }

  return { provider, settings, read };
}

async function encodeAll({ contracts, signal }: MulticallJob, settings: RunSettings) {
  const chunks: Chunk["entries"][] = [];
  for await (const { entries } of toChunks(contracts, settings, () => Infinity)) {
    if (signal?.aborted) break;
    chunks.push(entries);
  }
  return chunks;
}
