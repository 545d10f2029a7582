import { followSignal, throwIfAborted } from "@ethin/utils";
import type { NodeAccess } from "../node.js";
import type { RangelessFilter } from "./filter.js";
import type { RangeSize, SizeTrial } from "./RangeSize.js";
import type { BlockRange, LogPage } from "./readPage.js";
import { isAboutSize, readRange, saysTooMuch } from "./readRange.js";
import type { Witness } from "./witness.js";

/** What a scan reads, and how. */
export interface Scan {
  readonly filter: RangelessFilter;
  readonly concurrency: number;
  readonly size: RangeSize;
}

/** The blocks of a scan, and what must vouch for the reply to each part of them. */
export interface ScanRange extends BlockRange {
  witnessesFor(part: BlockRange): readonly Witness[];
}

/** Part of the blocks: waiting, in flight, or finished with a page or a failure. */
interface ScanPart {
  readonly from: number;
  to: number;
  /** The first failure of a range that began at `from`, while ever smaller ones are tried. */
  firstError?: unknown;
  /** Set once the node has answered for the block `from` alone. */
  isReachable?: boolean;
  state: "waiting" | "sent" | "failed" | LogPage;
}

/** Reads the logs of a block range in pages, several at once, and yields them in order. */
export async function* scan(
  outer: NodeAccess,
  { filter, concurrency, size }: Scan,
  { from, to, witnessesFor }: ScanRange,
): AsyncGenerator<LogPage, void> {
  throwIfAborted(outer.signal);
  const { signal, abort } = followSignal(outer.signal);
  const node = { ...outer, signal };
  const parts: ScanPart[] = from > to ? [] : [{ from, to, state: "waiting" }];
  let inFlight = 0;
  let wake = () => {};

  /** Sends the earliest blocks that wait, as far as the bound on memory allows. */
  function fill(): void {
    for (let i = 0; i < concurrency && !signal.aborted; i++) {
      const part = parts[i];
      if (!part || part.state === "failed" || inFlight >= (size.isSettled ? concurrency : 1))
        return;
      if (part.state !== "waiting") continue;
      const trial = size.next(part.to - part.from + 1);
      const rest = part.from + trial.size;
      if (rest <= part.to) parts.splice(i + 1, 0, { from: rest, to: part.to, state: "waiting" });
      part.to = rest - 1;
      void send(part, trial);
    }
  }

  async function send(part: ScanPart, trial: SizeTrial): Promise<void> {
    part.state = "sent";
    inFlight++;
    try {
      const range = { from: part.from, to: part.to };
      part.state = await readRange(node, filter, range, witnessesFor(range));
      size.accept(trial, part.state.logs.length);
    } catch (error) {
      const maySplit = isAboutSize(error);
      const isNewCause = !maySplit || saysTooMuch(part.firstError) !== saysTooMuch(error);
      if (isNewCause || part.firstError === undefined) part.firstError = error;
      // Known words need no proof, and neither does a size that was only being tried.
      const isEvident = saysTooMuch(error) || trial.isProbe;
      const splits = maySplit && trial.size > 1 && (isEvident || (await answersOneBlock(part)));
      part.state = splits ? "waiting" : "failed";
      if (splits) size.refuse(trial);
      else size.abandon(trial);
    }
    inFlight--;
    fill();
    wake();
  }

  /** The experiment for a failure without a known cause: if one block fails too, size is not it. */
  async function answersOneBlock(part: ScanPart): Promise<boolean> {
    const smallest = { from: part.from, to: part.from };
    part.isReachable ??= await readRange(node, filter, smallest, []).then(Boolean, () => false);
    return part.isReachable;
  }

  try {
    for (let part = parts[0]; part; part = parts[0]) {
      throwIfAborted(outer.signal);
      fill();
      const { state } = part;
      if (state === "failed") throw part.firstError;
      if (typeof state === "object") {
        parts.shift();
        fill();
        yield state;
      } else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    abort("The scan has ended.");
  }
}
