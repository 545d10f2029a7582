const LIMIT = 256;

/** A map that forgets the entry used least recently, so that knowledge of endpoints is bounded. */
export class RecentMap<Value> {
  readonly #entries = new Map<string, Value>();

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  /** The value at `key`, made by `create` if there is none. */
  obtain(key: string, create: () => Value): Value {
    const value = this.#entries.get(key) ?? create();
    this.#entries.delete(key);
    this.#entries.set(key, value);
    if (this.#entries.size > LIMIT)
      this.#entries.delete(this.#entries.keys().next().value as string);
    return value;
  }
}
