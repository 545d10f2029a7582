import {
  type Eip1193Provider,
  type Provider,
  type RequestArguments,
  type RequestOptions,
  request,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import {
  type AggregateOptions,
  createSession,
  encodedSize,
  MULTICALL3_ADDRESS,
  type Outcome,
  readApart,
  readLimits,
} from "@ethin/query/engine";
import { BatchQueue, onAbort, perRequest, toMilliseconds } from "@ethin/utils";
import { type MergedRead, toMergedRead } from "./mergedRead.js";

interface Read extends MergedRead {
  /** In milliseconds, if the caller set one. */
  readonly timeout: number | undefined;
  /** Aborts when the caller stops waiting. */
  readonly signal: AbortSignal | undefined;
}

/** The outcomes of a read's calls, or nothing if it has to be sent as it came. */
type Answer = Outcome[] | undefined;

/** An `aggregate3` of no more calls than this is about as small as the program would be. */
const FEW = 8;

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
  const { maxCalls, maxBytes, concurrency, maxGasPerCall } = readLimits(options);
  const multicall3 = Address.from(options.multicallAddress ?? MULTICALL3_ADDRESS);

  async function readAtOneBlock(reads: readonly Read[]): Promise<Answer[]> {
    const [{ block, calls }] = reads as [Read];
    if (reads.length === 1 && calls.length <= FEW && maxGasPerCall === Infinity) return [];
    // Each read gives up at its own time, so the request may take as long as the most patient.
    const timeouts = reads.map(({ timeout }) => timeout ?? Number.NaN);
    const timeout = timeouts.reduce((a, b) => Math.max(a, b)) || undefined;
    const work = new AbortController();
    let waiting = reads.length;
    const unwatch = reads.map(
      ({ signal }) => signal && onAbort(signal, () => --waiting || work.abort()),
    );
    try {
      const session = createSession(provider, { ...options, block, timeout, signal: work.signal });
      return await readApart(
        session,
        reads.map(({ calls }) => calls),
      );
    } finally {
      for (const each of unwatch) each?.();
      work.abort();
    }
  }

  function processBatch(reads: Read[]) {
    const answers = new Map<Read, Promise<Answer>>();
    for (const group of groupByBlock(reads)) {
      const all = readAtOneBlock(group);
      for (const [i, read] of group.entries())
        answers.set(
          read,
          all.then((each) => each[i]),
        );
    }
    return reads.map((read) => answers.get(read));
  }

  const queue = perRequest(
    () =>
      new BatchQueue<Read, Answer>({
        maxBatchSize: maxCalls,
        maxBatchWeight: maxBytes,
        weigh: ({ calls }) => calls.reduce((sum, call) => sum + encodedSize(call), 0),
        maxWaitTime: 0,
        concurrency,
        processBatch,
      }),
  );

  return {
    async request<Result>(args: RequestArguments<Result>, own: RequestOptions = {}) {
      const read = own.batch === false ? undefined : toMergedRead(args, multicall3);
      if (!read) return request(provider, args, own);
      const timeout =
        own.timeout === undefined ? undefined : toMilliseconds(own.timeout, "timeout");
      const wait = (_: unknown, { signal }: RequestOptions = {}) =>
        queue().add({ ...read, timeout, signal }, { signal });
      // `request` applies the caller's signal and timeout to the wait, with the provider's errors.
      const outcomes = await request<Answer>({ request: wait }, { method: args.method }, own);
      return (outcomes && (read.answer(outcomes) as Result)) ?? request(provider, args, own);
    },
  };
}

function groupByBlock(reads: readonly Read[]): Iterable<Read[]> {
  const groups = new Map<string, Read[]>();
  for (const read of reads) {
    const key = JSON.stringify(read.block);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(read);
  }
  return groups.values();
}
