// `FILE.partial`, the folder that holds unfinished work on `FILE`.
import * as fs from "node:fs";
import { join } from "node:path";
import type { ChosenBlock } from "../chain/block.js";
import { InputError, messageOf } from "../errors.js";
import { realPath, statOf } from "../paths.js";

/** How far a job is. Bytes past the stated sizes were written later, and do not count. */
export interface Checkpoint<State> {
  readonly block: ChosenBlock;
  /** The name that the run's `.rows` and `.kept` files share. */
  readonly run: string;
  readonly rows: number;
  readonly kept: number;
  readonly state?: State | undefined;
}

/** Every file of a job starts with the job's id. Nothing else in the folder is ever deleted. */
const OURS = /^[\da-f]{32}[.-]/;

const folderOf = (file: string) => `${realPath(file)}.partial`;

export class WorkFolder<State> {
  readonly target: string;
  readonly path: string;

  constructor(
    file: string,
    readonly job: string,
  ) {
    // The result replaces what a link points to, as writing through the link would.
    this.target = realPath(file);
    this.path = folderOf(file);
  }

  create(): void {
    try {
      if (!fs.existsSync(this.path)) fs.mkdirSync(this.path);
      fs.accessSync(join(this.path, "/"), fs.constants.W_OK);
    } catch (cause) {
      throw new InputError(`--out cannot be written. ${messageOf(cause)}`, { cause });
    }
  }

  /** This job's checkpoint, if it has one that can be read. */
  load(): Checkpoint<State> | undefined {
    try {
      const checkpoint = JSON.parse(fs.readFileSync(this.file(`${this.job}.json`), "utf8"));
      return Number.isInteger(checkpoint.block.number) ? checkpoint : undefined;
    } catch {
      return undefined;
    }
  }

  /** Replaces the checkpoint in one step, so that a crash leaves the old one or the new. */
  save(checkpoint: Checkpoint<State>): void {
    const draft = this.file(`${checkpoint.run}.json`);
    fs.writeFileSync(draft, JSON.stringify(checkpoint), { flush: true });
    fs.renameSync(draft, this.file(`${this.job}.json`));
  }

  hasOtherJobs(): boolean {
    return this.#list().some((name) => !name.startsWith(this.job));
  }

  /** Deletes the files that `isStale` picks, and the folder if that empties it. */
  sweep(isStale: (name: string) => boolean): void {
    for (const name of this.#list().filter(isStale)) fs.rmSync(this.file(name), { force: true });
    if (fs.existsSync(this.path) && fs.readdirSync(this.path).length === 0) fs.rmdirSync(this.path);
  }

  file(name: string): string {
    return join(this.path, name);
  }

  #list(): string[] {
    const isFolder = statOf(this.path)?.isDirectory();
    return isFolder ? fs.readdirSync(this.path).filter((name) => OURS.test(name)) : [];
  }
}

/** Endings by which other programs would expect something else. */
const OTHER_FORMATS =
  /\.(xls[xmb]?|ods|numbers|[tp]sv|tab|jsonl|ndjson|xml|html?|ya?ml|parquet|arrow|feather|sqlite3?|(?:duck)?db|pdf|zip|t?gz|bz2|xz|zst)$/i;

/** Refuses a name that the result should not have. */
export function checkTarget(file: string, inputs: readonly string[]): void {
  if (!file) throw new InputError("--out needs the name of a file.");
  if (fs.existsSync(file)) checkReplaceable(file, inputs);
  // Work that an earlier version began under such a name may be finished.
  if (!fs.existsSync(folderOf(file))) checkEnding(file);
}

export function checkEnding(file: string): void {
  const [ending] = OTHER_FORMATS.exec(file) ?? [];
  if (ending) {
    throw new InputError(
      `--out writes CSV or a JSON array, not ${ending}. Give a name that ends in .csv or .json.`,
    );
  }
}

/** A result must not replace one of the command's own inputs, a folder or a device. */
function checkReplaceable(file: string, inputs: readonly string[]): void {
  if (!statOf(file)?.isFile()) {
    throw new InputError(`--out must name a regular file, and ${file} is none.`);
  }
  if (inputs.map(realPath).includes(realPath(file))) {
    throw new InputError(`--out would replace ${file}, which is one of the inputs.`);
  }
}
