import type { Eip1193Provider } from "@ethin/jsonrpc";
import { followSignal, throwIfAborted } from "@ethin/utils";
import { EMPTY_READ } from "../encoding/shortPage.js";
import { BlockReplacedError } from "../errors.js";
import { UnprovenAnswer } from "../run/PinnedBlock.js";
import { Run } from "../run/Run.js";
import type { RunSettings } from "../run/settings.js";
import { PageSize } from "./PageSize.js";
import { readPage } from "./pages.js";

/** A read under a tag is made at most this often, on a chain that keeps replacing its block. */
const MAX_ATTEMPTS = 4;

const MOVING_TAGS: readonly unknown[] = ["latest", "safe", "finalized"];

/**
 * Runs a read, and yields what it yields once that is proved to come from one block. Until then, it
 * may start the read again. Leaving the loop aborts the requests under way.
 */
export async function* drive<Value>(
  provider: Eip1193Provider,
  settings: RunSettings,
  read: (run: Run) => AsyncIterable<Value>,
): AsyncGenerator<Value, void> {
  let hasYielded = false;
  for (let attempt = 1; ; attempt++) {
    throwIfAborted(settings.signal);
    const work = followSignal(settings.signal);
    const run = new Run(provider, { ...settings, signal: work.signal });
    try {
      if (attempt > 1) await run.block.pin();
      for await (const value of read(run)) {
        await prove(run);
        hasYielded = true;
        yield value;
      }
      return;
    } catch (error) {
      throwIfAborted(settings.signal);
      const isReplaced =
        error instanceof BlockReplacedError && MOVING_TAGS.includes(settings.block);
      const startsAgain = error instanceof UnprovenAnswer || (isReplaced && attempt < MAX_ATTEMPTS);
      if (hasYielded || !startsAgain) throw error;
    } finally {
      work.abort();
    }
  }
}

/** `drive`, for a read that gives one value. */
export async function driveOnce<Value>(
  provider: Eip1193Provider,
  settings: RunSettings,
  read: (run: Run) => Promise<Value>,
): Promise<Value> {
  const values = drive(provider, settings, async function* (run) {
    yield await read(run);
  });
  const { value } = await values.next();
  await values.return();
  return value as Value;
}

/** Proves the block of the answers so far. If no program has reported it yet, an empty page does. */
async function prove(run: Run): Promise<void> {
  if (run.block.awaitsReport) await readPage(run, EMPTY_READ, 0, 1, new PageSize());
  await run.block.confirm();
}
