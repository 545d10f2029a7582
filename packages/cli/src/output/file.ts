import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import type { ChosenBlock } from "../chain/block.js";
import type { Checkpoint, WorkFolder } from "./folder.js";
import type { RowOutput } from "./types.js";

/** A crash loses at most this much work. */
const SAVE_EVERY_MS = 1000;

const PARTS = ["rows", "kept"] as const;

/**
 * Rows in a file that gets its name only when it is whole. Each run writes files of its own, which
 * start as copies of the last run's. So two runs at once cannot spoil the result: the earlier one
 * finds its files gone, and stops.
 */
export function fileOutput<State>(
  folder: WorkFolder<State>,
  block: ChosenBlock,
  previous: Checkpoint<State> | undefined,
): RowOutput<State> {
  folder.create();
  const run = `${folder.job}-${randomBytes(4).toString("hex")}`;
  const pathOf = (part: string, owner = run) => folder.file(`${owner}.${part}`);
  const sizeOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false })?.size ?? -1;
  const isIntact = PARTS.every(
    (part) => previous && sizeOf(pathOf(part, previous.run)) >= previous[part],
  );
  const earlier = isIntact ? previous : undefined;
  const sizes = { rows: earlier?.rows ?? 0, kept: earlier?.kept ?? 0 };

  function open(part: (typeof PARTS)[number]): number {
    if (earlier) {
      fs.copyFileSync(pathOf(part, earlier.run), pathOf(part), fs.constants.COPYFILE_FICLONE);
      fs.truncateSync(pathOf(part), earlier[part]);
    }
    return fs.openSync(pathOf(part), "a");
  }
  const files = { rows: open("rows"), kept: open("kept") };
  let getState = () => earlier?.state;
  let savedAt = -Infinity;
  /** False while the files are out of step with the state, as after a write to a full disk. */
  let isInStep = true;
  let isOpen = true;

  function flush(): void {
    if (!fs.existsSync(pathOf("rows"))) {
      throw new Error(`Another run has taken over ${folder.target}, or its work was deleted.`);
    }
    for (const part of PARTS) fs.fsyncSync(files[part]);
  }

  function save(): void {
    flush();
    folder.save({ block, run, ...sizes, state: getState() });
  }

  function append(part: keyof typeof files, data: string | Uint8Array, state?: () => State): void {
    isInStep = false;
    fs.appendFileSync(files[part], data);
    sizes[part] += Buffer.byteLength(data);
    if (!state) return;
    [getState, isInStep] = [state, true];
    if (performance.now() - savedAt < SAVE_EVERY_MS) return;
    save();
    savedAt = performance.now();
  }

  function close(): void {
    if (isOpen) for (const part of PARTS) fs.closeSync(files[part]);
    isOpen = false;
  }

  const isThisJob = (name: string) => name.startsWith(folder.job);
  save();
  folder.sweep((name) => name.startsWith(`${folder.job}-`) && !name.startsWith(run));

  return {
    resumed:
      earlier?.state === undefined
        ? undefined
        : {
            state: earlier.state,
            hasRows: earlier.rows > 0,
            kept: fs.readFileSync(pathOf("kept")),
          },
    write: (text, state) => append("rows", text, state),
    keep: (bytes, state) => append("kept", bytes, state),
    finish(text) {
      append("rows", text);
      flush();
      close();
      fs.renameSync(pathOf("rows"), folder.target);
      folder.sweep(() => true);
    },
    suspend() {
      try {
        if (isInStep) save();
      } catch {
        // The last checkpoint still holds, and the failure that led here is the one to report.
      }
      close();
      return `Run the same command to resume, or delete ${folder.path} to start again.`;
    },
    discard() {
      close();
      folder.sweep(isThisJob);
    },
  };
}
