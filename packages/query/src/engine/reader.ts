import { type Eip1193Provider, encodeBlockParameter } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Outcome, RawCall } from "./aggregate3.js";
import { hasCode, pinBlock } from "./chain.js";
import { type RunOptions, readLimits } from "./options.js";
import { createRoutes } from "./routes.js";

/** Reads chunks of calls at one block, and splits those that the node cannot answer rightly. */
export interface Reader {
  /** Fixes the block. A run that one `eth_call` answers is spared this round trip. */
  pin(): Promise<void>;
  read(calls: readonly RawCall[]): Promise<Outcome[]>;
  hasCode(address: Address): Promise<boolean>;
}

/** Plain calls are made this many at a time, which a batching provider sends as one request. */
const PLAIN_BATCH = 100;

/** A failed part this small is taken apart at once: halving on doubles the cost of a run of bad calls. */
const FEW = 8;

/** Running out of gas leaves 1/64 of it. After four times, no node's cap leaves enough to return. */
const REPEATS = 4;

/** A bare `revert()` looks like this, and so does running out of gas. */
const isSilentFailure = (outcome?: Outcome) => !outcome?.success && !outcome?.returnData.length;

/** A fraction of `AsyncQueue`'s bytes. It needs no signal: an aborted job ends as soon as it starts. */
function limitConcurrency(free: number) {
  const waiting: (() => void)[] = [];
  return async <Result>(job: () => Promise<Result>) => {
    if (--free < 0) await new Promise<void>((resolve) => waiting.push(resolve));
    return job().finally(() => {
      free++;
      waiting.shift()?.();
    });
  };
}

export function createReader(provider: Eip1193Provider, options: RunOptions): Reader {
  const { signal } = options;
  const routes = createRoutes(provider, options);
  const inTurn = limitConcurrency(readLimits(options).concurrency);
  let block = encodeBlockParameter(options.block ?? "latest");
  let pinning: Promise<void> | undefined;
  /** The most calls that the node has lately managed at once. */
  let capacity = Infinity;

  const pin = () =>
    (pinning ??= pinBlock(provider, block, signal).then((pinned) => {
      block = pinned;
    }));

  const aggregate = (calls: readonly RawCall[]) => inTurn(() => routes.aggregate(calls, block));

  /**
   * A call that burns its gas starves those after it, so silent failures are believed only when none
   * was for gas. Repeating them shows that in one request: failures for gas would take it down whole.
   */
  async function isTrustworthy(calls: readonly RawCall[], outcomes: Outcome[]): Promise<boolean> {
    const suspects = calls.filter((_, i) => isSilentFailure(outcomes[i]));
    if (calls.length === 1 || suspects.length === 0) return true;
    const repeated = await aggregate(new Array<RawCall[]>(REPEATS).fill(suspects).flat());
    return !!repeated?.every(isSilentFailure);
  }

  async function readInParts(calls: readonly RawCall[], size: number, readPart: Reader["read"]) {
    await pin();
    const parts = Array.from({ length: Math.ceil(calls.length / size) }, (_, i) =>
      readPart(calls.slice(i * size, (i + 1) * size)),
    );
    return (await Promise.all(parts)).flat();
  }

  const readPlainly = (calls: readonly RawCall[]) =>
    inTurn(() => Promise.all(calls.map((call) => routes.plain(call, block))));

  /** Reads calls, in parts if need be, and learns from the largest part that the node answers. */
  async function readAndLearn(whole: readonly RawCall[]): Promise<Outcome[]> {
    let largest = 0;
    async function bisect(calls: readonly RawCall[]): Promise<Outcome[]> {
      const { length } = calls;
      const outcomes = await aggregate(calls);
      if (outcomes && (await isTrustworthy(calls, outcomes))) {
        largest = Math.max(largest, length);
        return outcomes;
      }
      return length > 1 && routes.canAggregate()
        ? readInParts(calls, length > FEW ? Math.ceil(length / 2) : 1, bisect)
        : readInParts(calls, PLAIN_BATCH, readPlainly);
    }
    const outcomes = await bisect(whole);
    // Heavy calls may be only a stretch of the run, so the capacity creeps back up.
    if (largest === whole.length) capacity += Math.ceil(capacity / 32);
    else if (largest > 0) capacity = Math.min(capacity, largest);
    return outcomes;
  }

  async function read(calls: readonly RawCall[]): Promise<Outcome[]> {
    let outcomes: Outcome[] = [];
    if (calls.length > capacity) await pin();
    // One part after another, so that each is cut to what the last one taught.
    for (let done = 0; done < calls.length; done = outcomes.length) {
      outcomes = outcomes.concat(await readAndLearn(calls.slice(done, done + capacity)));
    }
    return outcomes;
  }

  return { pin, read, hasCode: (address) => hasCode(provider, address, block, signal) };
}
