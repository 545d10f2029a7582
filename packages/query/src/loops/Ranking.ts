/** An entry is a list of words: its key, the number of its `yield`, and what that captures. */
export type Entry = readonly bigint[];

/** The entries with the largest keys, out of those that pages have sent and that the client has found. */
export class Ranking {
  #entries: Entry[] = [];
  #isSorted = true;
  #words: bigint[] = [];

  constructor(
    readonly size: number,
    readonly width: number,
    /** Where an entry stands in its list, as numbers to compare in turn. */
    readonly placeOf: (entry: Entry) => readonly bigint[],
  ) {}

  add(entry: Entry): void {
    this.#isSorted = false;
    if (this.#entries.push(entry) > 2 * this.size + 1000) this.best();
  }

  /** Takes the next word of a page's table. */
  receive(word: bigint): void {
    if (this.#words.push(word) === this.width) this.add(this.#words.splice(0));
  }

  /** Of equal keys the earlier comes first. A row that was found twice counts once. */
  best(): readonly Entry[] {
    if (this.#isSorted) return this.#entries;
    const ranked = this.#entries
      .map((entry) => ({ entry, order: [-(entry[0] as bigint), ...this.placeOf(entry)] }))
      .sort((a, b) => compare(a.order, b.order));
    this.#entries = ranked
      .filter(({ order }, i) => i === 0 || compare(order, ranked[i - 1]?.order ?? []) !== 0)
      .slice(0, this.size)
      .map(({ entry }) => entry);
    this.#isSorted = true;
    return this.#entries;
  }
}

function compare(a: readonly bigint[], b: readonly bigint[]): number {
  const at = a.findIndex((number, i) => number !== b[i]);
  return at < 0 ? 0 : (a[at] as bigint) < (b[at] as bigint) ? -1 : 1;
}
