import { refuseOptions, refuseOwnOptions } from "@ethin/call";
import {
  type AggregateOptions,
  driveOnce,
  encodedSize,
  type Outcome,
  PendingBlockError,
  readAggregateOptions,
  readApart,
} from "@ethin/engine";
import {
  BlockIgnoredError,
  type Eip1193Provider,
  type Provider,
  type RequestArguments,
  type RequestOptions,
  request,
} from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import { BatchQueue, perRequest, toMilliseconds } from "@ethin/utils";
import { type MergedRead, toMergedRead } from "./mergedRead.js";
import { whileAnyWaits } from "./whileAnyWaits.js";

interface QueuedRead extends MergedRead {
  /** In milliseconds, if the caller set one. */
  readonly timeout: number | undefined;
  /** Aborts when the caller stops waiting. */
  readonly signal: AbortSignal | undefined;
}

/** The outcomes of a read's calls, or nothing if it has to be sent as it came. */
type MergedAnswer = Outcome[] | undefined;

/** An `aggregate3` of no more calls than this is about as small as the program would be. */
const MAX_LONE_CALLS = 8;

/**
 * Wraps a provider so that the `eth_call`s made in one tick reach the node as one. It also takes
 * apart the `aggregate3` calls of viem and wagmi, and sends them in a fraction of the bytes.
 *
 * A call with a sender, a value, gas or overrides is passed on as it is, like every other method.
 *
 * @example
 * ```ts
 * import { mergeReads } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 * import { createPublicClient, custom } from "viem";
 * import { mainnet } from "viem/chains";
 *
 * const client = createPublicClient({
 *   chain: mainnet,
 *   transport: custom(mergeReads(http("http://127.0.0.1:8545"))),
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param options How the calls are packed.
 * @returns An EIP-1193 provider.
 * @throws `InvalidOptionError` for a wrong option.
 */
export function mergeReads(
  provider: Eip1193Provider,
  options: AggregateOptions = {},
): Pick<Provider, "request"> {
  refuseOptions(options, ["output"]);
  refuseOwnOptions({ ...options, maxGasPerCall: undefined }, "given with each call");
  const aggregate = { ...readAggregateOptions(options), onRoute: options.onRoute };
  const { maxCalls, maxBytes, concurrency, maxGasPerCall, multicallAddress } = aggregate;

  /** Whether the reads of one block and sender are better sent as they came. */
  const isLone = ([first, second]: readonly QueuedRead[]) =>
    !second && (first as QueuedRead).calls.length <= MAX_LONE_CALLS && maxGasPerCall === Infinity;

  // It is not `async`, since it would then hold every read until the node answers.
  function readTogether(reads: readonly QueuedRead[]): Promise<MergedAnswer[]> {
    if (isLone(reads)) return Promise.resolve([]);
    const [{ block, sender }] = reads as [QueuedRead];
    // Each read gives up at its own time, so the request may take as long as the most patient.
    const timeouts = reads.map(({ timeout }) => timeout ?? Number.NaN);
    const timeout = timeouts.reduce((a, b) => Math.max(a, b)) || undefined;
    const groups = reads.map(({ calls }) => calls);
    const work = whileAnyWaits(reads.map(({ signal }) => signal));
    const settings = { ...aggregate, block, sender, timeout, signal: work.signal };
    return driveOnce(provider, settings, (run) => readApart(run, groups))
      .catch((error) => {
        // Each read stands by itself, so a node that cannot hold one state for all can answer each.
        const isUnheld = error instanceof BlockIgnoredError && block === "latest";
        if (isUnheld || error instanceof PendingBlockError) return [];
        throw error;
      })
      .finally(work.end);
  }

  const queues = perRequest(() => ({
    /** Tells each read of a tick whether it is alone, so that it then waits for no merged request. */
    sorting: new BatchQueue<QueuedRead, boolean>({
      maxBatchSize: Infinity,
      maxWaitTime: 0,
      processBatch: (reads) =>
        mapByContext(reads, (group) => Array(group.length).fill(isLone(group))),
    }),
    merging: new BatchQueue<QueuedRead, MergedAnswer>({
      maxBatchSize: maxCalls,
      maxBatchWeight: maxBytes,
      weigh: ({ calls }) => calls.reduce((sum, call) => sum + encodedSize(call), 0),
      maxWaitTime: 0,
      concurrency,
      processBatch: (reads) =>
        mapByContext(reads, (group) => {
          const answers = readTogether(group);
          return group.map((_, i) => answers.then((each) => each[i]));
        }),
    }),
  }));

  async function merge(read: QueuedRead): Promise<MergedAnswer> {
    const { sorting, merging } = queues();
    const isAlone = await sorting.add(read, read);
    return isAlone ? undefined : merging.add(read, read);
  }

  const merged = {
    async request<Result>(args: RequestArguments<Result>, own: RequestOptions = {}) {
      const read = own.batch === false ? undefined : toMergedRead(args, multicallAddress);
      if (!read) return request(provider, args, own);
      const timeout =
        own.timeout === undefined ? undefined : toMilliseconds(own.timeout, "timeout");
      const wait = (_: unknown, { signal }: RequestOptions = {}) =>
        merge({ ...read, timeout, signal });
      // `request` applies the caller's signal and timeout to the wait, with the provider's errors.
      const outcomes = await request<MergedAnswer>({ request: wait }, { method: args.method }, own);
      return (outcomes && (read.answer(outcomes) as Result)) ?? request(provider, args, own);
    },
  };
  return withEndpoints(merged, endpointsOf(provider));
}

/** Gives one result for each read, in order. `map` does the same for those of one block and sender. */
function mapByContext<Result>(
  reads: readonly QueuedRead[],
  map: (group: QueuedRead[]) => Result[],
): Result[] {
  const groups = new Map<string, number[]>();
  for (const [place, { block, sender }] of reads.entries()) {
    const key = JSON.stringify([block, sender]);
    const places = groups.get(key) ?? [];
    groups.set(key, places);
    places.push(place);
  }
  const results = new Array<Result>(reads.length);
  for (const places of groups.values()) {
    const own = map(places.map((place) => reads[place] as QueuedRead));
    for (const [i, place] of places.entries()) results[place] = own[i] as Result;
  }
  return results;
}
