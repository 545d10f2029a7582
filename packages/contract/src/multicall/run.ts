import type { AnyOutput, OutputOption } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { type AnyContextOptions, readOutputOption, readSharedOptions } from "@ethin/call";
import {
  type AggregateOptions,
  drive,
  type Run,
  type RunSettings,
  readAggregateOptions,
} from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { InvalidOptionError, throwIfAborted, withTimeout } from "@ethin/utils";
import { type CallSource, type Chunk, toChunks } from "./chunks.js";
import { type ChunkReader, type MulticallResult, readChunk, toValue } from "./results.js";

/** How far a multicall has come. */
export interface Progress {
  readonly completed: number;
  /** Unknown when the calls are not an array. */
  readonly total: number | undefined;
}

/** Options of `multicall` and `multicallStream`, beside `contracts`. */
export interface MulticallOptions<AllowFailure extends boolean = boolean, O = "bytes">
  extends AggregateOptions,
    AnyContextOptions,
    OutputOption<O> {
  /** `true` by default. With `false`, results are bare values and the first failure is thrown. */
  readonly allowFailure?: AllowFailure | undefined;
  /** Called as results arrive, after about each request. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export type MulticallJob = MulticallOptions<boolean, AnyOutput> & {
  readonly contracts: CallSource;
};

/** The most calls of a stream that await their results. More would cost memory and save little. */
const MAX_HELD = 16_000;

export function toSettings(job: MulticallJob): RunSettings {
  const { contracts } = job;
  if (!(Symbol.iterator in Object(contracts) || Symbol.asyncIterator in Object(contracts))) {
    throw new InvalidOptionError("contracts", typeof contracts, "an array or an iterable of calls");
  }
  return { ...readSharedOptions(job), ...readAggregateOptions(job), sender: "multicall3" };
}

/** The chunks of a job. It outlives a run, so that a run which starts again draws no call twice. */
export class ChunkSource {
  /** Those whose results have not been handed on. */
  readonly unfinished: Promise<Chunk | undefined>[] = [];
  readonly decoding: Decoding;
  /** The reader of the present run. The size of its pages sets that of the next chunk. */
  reader: ChunkReader | undefined;
  readonly #chunks: AsyncGenerator<Chunk>;
  #isDrawing = false;

  constructor(
    readonly job: MulticallJob,
    settings: RunSettings,
  ) {
    this.decoding = readOutputOption(job);
    this.#chunks = toChunks(job.contracts, settings, () => this.reader?.size.rows ?? Infinity);
  }

  draw(): Promise<Chunk | undefined> {
    this.#isDrawing = true;
    const chunk = this.#unlessAborted(this.#chunks.next()).then(({ value }) => {
      this.#isDrawing = false;
      return value;
    });
    this.unfinished.push(chunk);
    return chunk;
  }

  /** A source that is still working on its next call ends after that, and nobody waits for it. */
  async close(): Promise<void> {
    const closing = this.#unlessAborted(this.#chunks.return(undefined)).catch(() => {});
    if (!this.#isDrawing) await closing;
  }

  /** An abort must not wait for a source that has stalled. */
  #unlessAborted<Value>(step: Promise<Value>): Promise<Value> {
    return withTimeout(step, { ms: Infinity, signal: this.job.signal });
  }
}

/** Whether `one` resolves before `other`. If both have resolved already, it does not. */
const comesFirst = (one: Promise<unknown>, other: Promise<unknown>) =>
  Promise.race([other.then(() => false), one.then(() => true)]);

/** The results of each chunk, in order. It reads ahead by at most `concurrency` chunks. */
export async function* readChunks(
  run: Run,
  source: ChunkSource,
  reader: ChunkReader,
): AsyncGenerator<MulticallResult[]> {
  const { contracts, onProgress } = source.job;
  const total = Array.isArray(contracts) ? contracts.length : undefined;
  source.reader = reader;
  const inFlight: Promise<MulticallResult[]>[] = [];
  let drawn = 0;
  let completed = 0;

  async function* handOnOldest() {
    const results = await (inFlight.shift() as Promise<MulticallResult[]>);
    completed += results.length;
    onProgress?.({ completed, total });
    yield results;
    source.unfinished.shift();
  }

  // A run that starts again first reads the chunks that the last one left unfinished.
  const earlier = [...source.unfinished];
  for (;;) {
    const next = earlier.shift() ?? source.draw();
    // A slow source must not hold back the results that have arrived.
    while (inFlight[0] && (await comesFirst(inFlight[0], next))) yield* handOnOldest();
    const chunk = await next;
    if (!chunk) break;
    if (!chunk.isOnly) await run.block.pin();
    const results = readChunk(run, reader, chunk, source.decoding);
    // A failure is thrown when its turn comes, after the results before it.
    results.catch(() => {});
    inFlight.push(results);
    drawn += chunk.entries.length;
    while (
      inFlight.length >= run.settings.concurrency ||
      (!total && drawn - completed > MAX_HELD)
    ) {
      yield* handOnOldest();
    }
  }
  while (inFlight.length > 0) yield* handOnOldest();
}

/** The result of each call of a job, in order. */
export async function* streamResults(
  provider: Eip1193Provider,
  job: MulticallJob,
  Reader: new (run: Run) => ChunkReader,
) {
  const settings = toSettings(job);
  const source = new ChunkSource(job, settings);
  try {
    const chunks = drive(provider, settings, (run) => readChunks(run, source, new Reader(run)));
    for await (const results of chunks) {
      for (const result of results) {
        throwIfAborted(job.signal);
        yield job.allowFailure === false ? toValue(result) : result;
      }
    }
  } finally {
    await source.close();
  }
}
