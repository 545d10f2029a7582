import { deserialize, serialize } from "node:v8";

const PAGE_SIZE = 1024;

/**
 * The values of one argument. Full pages are kept as bytes, because a million separate values
 * take several times the memory.
 */
export class ValueList {
  readonly #pages: Buffer[] = [];
  readonly #last: unknown[] = [];
  /** Rows are written well after their calls are made, so a few pages stay unpacked. */
  readonly #unpacked = new Map<number, unknown[]>();
  length = 0;

  add(value: unknown): void {
    this.length++;
    if (this.#last.push(value) === PAGE_SIZE) this.#pages.push(serialize(this.#last.splice(0)));
  }

  at(index: number): unknown {
    return this.#unpack(Math.floor(index / PAGE_SIZE))[index % PAGE_SIZE];
  }

  #unpack(page: number): unknown[] {
    const bytes = this.#pages[page];
    if (!bytes) return this.#last;
    let values = this.#unpacked.get(page);
    if (!values) {
      if (this.#unpacked.size >= 8) this.#unpacked.clear();
      values = deserialize(bytes) as unknown[];
      this.#unpacked.set(page, values);
    }
    return values;
  }
}
