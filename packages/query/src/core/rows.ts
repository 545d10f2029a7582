import { QueryRangeError } from "../errors.js";
import type { Index, Node } from "./node.js";

/** One pass through a loop, or the query as a whole, and what is known of the nodes it owns. */
export interface Row {
  readonly parent?: Row;
  readonly index?: Index;
  readonly position: number;
  /** A value, a `DeferredError` or a `Wait`. For a loop, the `KeptRows` that came with this row. */
  readonly values: Map<Node, unknown>;
  /** True when the node's page ended inside this row, so that its loops may be still to run. */
  isCut?: boolean;
  /** True when the node has already carried its loop's state past this row. */
  isCounted?: boolean;
}

/** The rows that the node kept of a loop, up to the position `end`. */
export interface KeptRows {
  readonly rows: Row[];
  end: number;
  /** The loop's variables after the last row that the node has counted. */
  readonly state: unknown[];
  /** True when the node gave up on the loop, with gas to spare. */
  isHalted?: boolean;
}

/** Some rows of a loop that are still to be read. */
export interface Span {
  readonly loop: Node;
  readonly parent: Row;
  readonly from: number;
  readonly to: number;
  /** True when it counts towards the query's progress. */
  readonly isOutermost: boolean;
  /** False when it is read level by level. */
  isPaged: boolean;
  kept?: KeptRows | undefined;
  /** The values with which a page starts the loop's variables. */
  readonly start?: ReadonlyMap<Node, unknown>;
}

export const WAITING: unique symbol = /* @__PURE__ */ Symbol("waiting");

/** Stands in a row for a value that is `WAITING`. Each round has its own, and so tries once more. */
export class Wait {}

/** Most failures are covered by `orElse`, so the error is made only when it is thrown. */
export class DeferredError {
  constructor(readonly toError: () => Error) {}
}

export const outOfRange = (operation: string, reason: string, row: Row) =>
  new DeferredError(() => new QueryRangeError(operation, reason, pathOf(row)));

export const isUnusable = (value: unknown) => value === WAITING || value instanceof DeferredError;

export const rootRow = (): Row => ({ position: 0, values: new Map(), isCut: true });

export const newRow = (parent: Row, index: Index, position: number): Row => ({
  parent,
  index,
  position,
  values: new Map(),
});

/** The row of the innermost loop that a node depends on. All rows inside it share the node's value. */
export function ownerOf({ indexes: [index] }: Node, row: Row): Row {
  let owner = row;
  while (owner.index !== index) owner = owner.parent as Row;
  return owner;
}

/** A row and those around it, outermost first. */
export const lineageOf = (row: Row): Row[] => (row.parent ? [...lineageOf(row.parent), row] : []);

/** Whether a node depends on no loops but those of a row and of the rows around it. */
export function isFixedIn({ indexes }: Node, row: Row): boolean {
  const rows = lineageOf(row);
  return indexes.every((index) => rows.some((own) => own.index === index));
}

export const pathOf = (row: Row) => lineageOf(row).map(({ position }) => position);
