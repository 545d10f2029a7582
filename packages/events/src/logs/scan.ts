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
  const slots: ScanPart[] = from > to ? [] : [{ from, to, state: "waiting" }];
  let inFlight = 0;
  let wake = () => {};

  /** Sends the earliest blocks that wait, as far as the bound on memory allows. */
  function fill(): void {
    for (let i = 0; i < concurrency && !signal.aborted; i++) {
      const slot = slots[i];
      if (!slot || slot.state === "failed" || inFlight >= (size.isSettled ? concurrency : 1))
        return;
      if (slot.state !== "waiting") continue;
      const trial = size.next(slot.to - slot.from + 1);
      const rest = slot.from + trial.size;
      if (rest <= slot.to) slots.splice(i + 1, 0, { from: rest, to: slot.to, state: "waiting" });
      slot.to = rest - 1;
      void send(slot, trial);
    }
  }

  async function send(slot: ScanPart, trial: SizeTrial): Promise<void> {
    slot.state = "sent";
    inFlight++;
    try {
      const part = { from: slot.from, to: slot.to };
      slot.state = await readRange(node, filter, part, witnessesFor(part));
      size.accept(trial, slot.state.logs.length);
    } catch (error) {
      const maySplit = isAboutSize(error);
      const isNewCause = !maySplit || saysTooMuch(slot.firstError) !== saysTooMuch(error);
      if (isNewCause || slot.firstError === undefined) slot.firstError = error;
      // Known words need no proof, and neither does a size that was only being tried.
      const isEvident = saysTooMuch(error) || trial.isProbe;
      const splits = maySplit && trial.size > 1 && (isEvident || (await reach(slot)));
      slot.state = splits ? "waiting" : "failed";
      if (splits) size.refuse(trial);
      else size.abandon(trial);
    }
    inFlight--;
    fill();
    wake();
  }

  /** The experiment for a failure without a known cause: if one block fails too, size is not it. */
  async function reach(slot: ScanPart): Promise<boolean> {
    const smallest = { from: slot.from, to: slot.from };
    slot.isReachable ??= await readRange(node, filter, smallest, []).then(Boolean, () => false);
    return slot.isReachable;
  }

  try {
    for (let slot = slots[0]; slot; slot = slots[0]) {
      throwIfAborted(outer.signal);
      fill();
      const { state } = slot;
      if (state === "failed") throw slot.firstError;
      if (typeof state === "object") {
        slots.shift();
        fill();
        yield state;
      } else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    abort("The scan has ended.");
  }
}
