/**
 * Keeps a reply's other parts in their places in its text. Reading lags behind writing, because the
 * meaning of a tag or a backtick can depend on what follows it.
 */
export class Timeline {
  readonly #events: { at: number; happen: () => void }[] = [];
  #next = 0;
  #written = 0;
  #read = 0;

  noteWritten(text: string): void {
    this.#written += text.length;
  }

  /** Calls `happen` once all the text so far has been read. */
  add(happen: () => void): void {
    this.#events.push({ at: this.#written, happen });
    this.read("");
  }

  /** Moves past `text`, and gives `take` the stretches of it between events. */
  read(text: string, take?: (stretch: string) => void): void {
    const start = this.#read;
    this.#read += text.length;
    let from = 0;
    for (let event = this.#due(); event; event = this.#due()) {
      take?.(text.slice(from, event.at - start));
      from = event.at - start;
      event.happen();
    }
    take?.(text.slice(from));
  }

  /** Moves past text that is not shown. */
  skip(length: number): void {
    this.#read += length;
    this.read("");
  }

  #due() {
    const event = this.#events[this.#next];
    if (!event || event.at > this.#read) return undefined;
    this.#next++;
    return event;
  }
}
