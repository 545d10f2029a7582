import { type Eip1193Provider, encodeBlockParameter } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import { AsyncQueue } from "@ethin/utils";
import { hasCode, pinBlock } from "../chain.js";
import type { Outcome, RawCall } from "./aggregate3.js";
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

/** Running out of gas leaves 1/64 of it. After four times, no node's cap leaves enough to return. */
const REPEATS = 4;

/** A bare `revert()` looks like this, and so does running out of gas. */
const isSilentFailure = (outcome?: Outcome) => !outcome?.success && !outcome?.returnData.length;

export function createReader(provider: Eip1193Provider, options: RunOptions): Reader {
  const { signal } = options;
  const routes = createRoutes(provider, options);
  const queue = new AsyncQueue((job: () => unknown) => job(), readLimits(options));
  const inTurn = <Result>(job: () => Promise<Result>) =>
    queue.add(job, { signal }) as Promise<Result>;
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

  async function readInParts(calls: readonly RawCall[], most: number, readPart = read) {
    await pin();
    const count = Math.ceil(calls.length / most);
    const edge = (part: number) => Math.ceil((part * calls.length) / count);
    const parts = Array.from({ length: count }, (_, i) => calls.slice(edge(i), edge(i + 1)));
    return (await Promise.all(parts.map((part) => readPart(part)))).flat();
  }

  const readPlainly = (calls: readonly RawCall[]) =>
    inTurn(() => Promise.all(calls.map((call) => routes.plain(call, block))));

  async function read(calls: readonly RawCall[]): Promise<Outcome[]> {
    if (calls.length > capacity) return readInParts(calls, capacity);
    const outcomes = await aggregate(calls);
    if (outcomes && (await isTrustworthy(calls, outcomes))) {
      // Heavy calls may be only a stretch of the run, so the capacity creeps back up.
      capacity += Math.ceil(capacity / 32);
      return outcomes;
    }
    if (calls.length === 1 || !routes.canAggregate()) {
      return readInParts(calls, PLAIN_BATCH, readPlainly);
    }
    const half = Math.ceil(calls.length / 2);
    const settled = await readInParts(calls, half);
    // With no call to blame, the chunk was simply too much.
    if (!settled.some(isSilentFailure)) capacity = Math.min(capacity, half);
    return settled;
  }

  return { pin, read, hasCode: (address) => hasCode(provider, address, block, signal) };
}
