// What is wrong with the entries of one list. All of it is reported at once, by line.
import { InvalidChecksumError, InvalidValueError } from "@ethin/primitives/Errors";
import { InputError } from "../errors.js";
import { plural } from "../words.js";
import { quote } from "./cell.js";
import type { InputFile } from "./types.js";

/** What becomes of an address in mixed case that is not its checksum. By default it is refused. */
export type ChecksumPolicy = "accept" | "skip" | undefined;

export function parseChecksumPolicy(text: string | undefined): ChecksumPolicy {
  if (text === undefined || text === "accept" || text === "skip") return text;
  throw new InputError(`--bad-checksums must be accept or skip, got ${quote(text)}.`);
}

const MAX_REPORTED = 50;

export class ListFaults {
  readonly #messages: string[] = [];
  #faults = 0;
  #checksums = 0;

  constructor(
    readonly source: Pick<InputFile, "name" | "note">,
    readonly policy: ChecksumPolicy,
  ) {}

  /** Gives what `parse` makes of a cell, or nothing if the cell is bad or skipped. */
  read<Value>(
    text: string,
    line: number,
    parse: (text: string, checksCase: boolean) => Value,
  ): Value | undefined {
    try {
      return parse(text, true);
    } catch (error) {
      if (!(error instanceof InvalidValueError || error instanceof InputError)) throw error;
      const isChecksum = error instanceof InvalidChecksumError;
      if (isChecksum) this.#checksums++;
      if (!isChecksum || !this.policy) return this.add(line, error.message);
      if (this.#checksums <= MAX_REPORTED) {
        this.source.note(`${this.#place(line)}: ${this.#verb} a wrong checksum: ${quote(text)}`);
      }
      return this.policy === "accept" ? this.read(text, line, () => parse(text, false)) : undefined;
    }
  }

  add(line: number, message: string): undefined {
    if (++this.#faults <= MAX_REPORTED) this.#messages.push(`${this.#place(line)}: ${message}`);
  }

  /** Throws if any entry was bad. */
  report(): void {
    const { name, note } = this.source;
    const messages = [...this.#messages];
    if (this.#faults > MAX_REPORTED) {
      messages.push(`${name}: and ${this.#faults - MAX_REPORTED} more.`);
    }
    if (this.#checksums > 0 && !this.policy) {
      messages.push("To go on despite wrong checksums, give --bad-checksums accept or skip.");
    }
    if (this.#faults > 0) throw new InputError(messages.join("\n"));
    if (this.#checksums > 1) {
      note(`${name}: ${this.#verb} ${plural(this.#checksums, "wrong checksum")} in all.`);
    }
  }

  get #verb(): string {
    return this.policy === "accept" ? "accepted" : "skipped";
  }

  #place(line: number): string {
    return line ? `${this.source.name}:${line}` : this.source.name;
  }
}
