/** Token balances that fit into the common gas cap of 50 million. */
export const USUAL_ROWS = 15_000;

/** It bounds the memory that a page of very cheap rows takes on the client. */
const MAX_ROWS = 2 ** 15;

/** After a refusal, the first page grows back by this much, and each further one by that much more. */
const REGROWTH = 1.06;

/** How many rows of one kind are expected to fill a page. */
export class PageSize {
  #ceiling = MAX_ROWS;
  #answeredInARow = 0;

  constructor(public rows = USUAL_ROWS) {}

  /** Learns from a page that showed room for `fitting` rows. */
  answered(fitting: number, wasFull: boolean): void {
    this.#answeredInARow++;
    this.#ceiling = Math.min(this.#ceiling * REGROWTH ** this.#answeredInARow, MAX_ROWS);
    // A short page is mostly overhead, so one that had room to spare never shortens the next.
    const rows = wasFull ? fitting : Math.max(fitting, this.rows);
    this.rows = Math.max(1, Math.round(Math.min(rows, this.#ceiling)));
  }

  refused(rows: number): void {
    this.rows = this.#ceiling = Math.ceil(rows);
    this.#answeredInARow = 0;
  }

  /** One row was too much by itself. The next goes alone too, in case every row is. */
  refusedAlone(): void {
    this.rows = 1;
    this.#ceiling = MAX_ROWS;
  }
}
