import type { Eip1193Provider } from "@ethin/jsonrpc";
import { abortReason, abortWith, onAbort, throwIfAborted } from "@ethin/utils";
import { adoptViemOptions, refuseOptions } from "../call/viemOptions.js";
import { createReader, readLimits } from "../engine.js";
import type { Node } from "../graph/node.js";
import { plan } from "../graph/plan.js";
import { readLevel } from "./levels.js";
import type { QueryOptions } from "./options.js";
import { Pager } from "./Pager.js";
import type { Round } from "./round.js";
import { Failure, rootRow, WAITING } from "./rows.js";
import { Walk } from "./Walk.js";

const isMoving = (block: unknown = "latest") =>
  block === "latest" || block === "safe" || block === "finalized";

/**
 * Yields what `steps` yield, some at a time. Each round walks as far as what is known allows, and
 * then asks for all the pages and reads that it found missing.
 */
export async function* runSteps(
  provider: Eip1193Provider,
  unplanned: Node,
  given: QueryOptions,
): AsyncGenerator<unknown[]> {
  refuseOptions(given, ["from", "stateOverrides"]);
  const options = adoptViemOptions(given, "block");
  const { signal, onProgress } = options;
  const { concurrency, maxGasPerCall } = readLimits(options);
  const steps = plan(unplanned);
  // Also aborted when a request fails or the caller stops reading, so that none is left behind.
  const work = new AbortController();
  const runOptions = { ...options, deployless: true, signal: work.signal };
  const reader = createReader(provider, runOptions);
  const pager = new Pager(reader, steps, maxGasPerCall);
  throwIfAborted(signal);
  const unwatch = signal && onAbort(signal, () => abortWith(work, abortReason(signal)));

  async function start() {
    const root = rootRow();
    const block = await pager.read(root);
    return { walk: new Walk(steps, root), progress: { completed: 0, total: 0 }, block };
  }

  try {
    let { walk, progress, block } = await start();
    // The first page does not wait for the block to be pinned, since it is often the only one.
    let isUnpinned = block !== undefined && isMoving(options.block);
    for (let reported = 0; ; ) {
      throwIfAborted(signal);
      const maxPages = pager.hasRoute ? concurrency : 0;
      const { strides } = pager;
      const round: Round = { reads: [], pages: [], maxPages, strides, progress, held: 0 };
      const state = walk.advance(round);
      if (state === WAITING && isUnpinned) {
        isUnpinned = false;
        if (Number(await reader.pin()) !== block) {
          ({ walk, progress } = await start());
          continue;
        }
      }
      const answered = Promise.all([
        round.reads.length > 0 && readLevel(provider, reader, round.reads, runOptions),
        ...round.pages.map((span) => pager.read(span.parent, span)),
      ]);
      // A failure is thrown after the rows before it, which the caller takes while the node works.
      answered.catch(() => {});
      if (progress.completed > reported) onProgress?.({ ...progress });
      reported = progress.completed;
      yield walk.values.splice(0);
      if (state instanceof Failure) throw state.toError();
      if (state !== WAITING) return;
      await answered;
    }
  } finally {
    unwatch?.();
    work.abort();
  }
}
