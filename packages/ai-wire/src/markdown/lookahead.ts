import type { Blocks } from "./Blocks.js";

export const BACKTICK = "`";
const FENCE_LENGTH = 3;

/** Text that is code only if its end arrives. Until then, nobody can say what its tags mean. */
export interface Lookahead {
  readonly text: string;
  readonly state: "open" | "closed" | "unclosed";
  /** Reads from `from` until the chunk ends or the state is known, and returns where it stopped. */
  write(chunk: string, from: number): number;
  /** Settles the state, because no more text will come. */
  end(): void;
}

/** A run of backticks, up to the next run of the same length in its paragraph. */
export class CodeSpan implements Lookahead {
  text = "";
  state: Lookahead["state"] = "open";
  /** How many backticks open the span. It is 0 while they are still being read. */
  opening = 0;
  /** How many backticks end an unclosed span because they open something else. */
  trailing = 0;
  #run = 0;
  /** The last character that was no backtick. */
  #last = "";
  #isLineBlank = false;

  /** Whether the opening backticks are as many as a fence has. */
  get isFenceSized(): boolean {
    return this.opening >= FENCE_LENGTH;
  }

  write(chunk: string, from: number): number {
    let index = from;
    for (; index < chunk.length; index++) {
      this.#see(chunk.charAt(index));
      if (this.state !== "open") break;
    }
    this.text += chunk.slice(from, index);
    return index;
  }

  end(): void {
    this.#endRun("");
    if (this.state === "open") this.state = "unclosed";
  }

  #see(character: string): void {
    if (character === BACKTICK) {
      this.#run++;
      return;
    }
    this.#endRun(character);
    if (this.state !== "open") return;
    const endsParagraph = character === "\n" && (this.#isLineBlank || this.isFenceSized);
    if (endsParagraph) this.state = "unclosed";
    this.#isLineBlank = character === "\n" || (this.#isLineBlank && /[ \t\r]/.test(character));
    this.#last = character;
  }

  #endRun(next: string): void {
    const run = this.#run;
    if (run === 0) return;
    // In "don`t run `<call>`", the first backtick may be a stray, and the second open a span.
    const opensAnother = /[<\p{L}\p{N}]/u.test(next) && /[\s(]/.test(this.#last);
    if (this.opening === 0) this.opening = run;
    else if (run === this.opening) this.state = opensAnother ? "unclosed" : "closed";
    if (this.state === "unclosed") this.trailing = run;
    this.#run = 0;
    this.#isLineBlank = false;
  }
}

/** The rest of the fence that `blocks` is in. */
export class FenceRest implements Lookahead {
  text = "";
  state: Lookahead["state"] = "open";
  readonly #blocks: Blocks;

  constructor(blocks: Blocks) {
    this.#blocks = blocks;
  }

  write(chunk: string, from: number): number {
    const end = chunk.indexOf("\n", from) + 1 || chunk.length;
    const piece = chunk.slice(from, end);
    this.text += piece;
    this.#blocks.write(piece);
    if (!this.#blocks.inFence) this.state = "closed";
    return end;
  }

  end(): void {
    this.state = this.#blocks.atFenceEnd ? "closed" : "unclosed";
  }
}
