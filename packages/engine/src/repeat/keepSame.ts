// Gives the parts of a value that have not changed their old identity, so that `===` finds the rest.
import { isPlain } from "@ethin/utils/internal/plain";
import { digitsOf } from "../RawCall.js";

type Fields = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * A value equal to `next`, in which each part that equals one of `previous` is that very object. It is
 * `previous` itself if all are. Rows of a list are found wherever they moved to. It changes neither.
 */
export function keepSame<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isObject(previous) || !isObject(next)) return next;
  if (Object.getPrototypeOf(previous) !== Object.getPrototypeOf(next)) return next;
  if (Array.isArray(next)) return keepRows(previous as unknown[], next) as Value;
  if (isPlain(next)) return keepFields(previous as Fields, next) as Value;
  return isSameLeaf(previous, next) ? (previous as Value) : next;
}

/** Bytes and errors are kept whole or not at all. Any other object equals only itself. */
function isSameLeaf(previous: object, next: object): boolean {
  if (next instanceof Uint8Array) {
    const bytes = previous as Uint8Array;
    return bytes.length === next.length && bytes.every((byte, i) => byte === next[i]);
  }
  if (!(next instanceof Error) || (previous as Error).message !== next.message) return false;
  const fields = { ...previous };
  return keepFields(fields, { ...next }) === fields;
}

function keepFields(previous: Fields, next: Fields): Fields {
  const fields = Object.keys(next).map((key) => [key, keepSame(previous[key], next[key])] as const);
  const isAllOf = (whole: Fields) =>
    Object.keys(whole).length === fields.length &&
    fields.every(([key, value]) => key in whole && Object.is(whole[key], value));
  if (isAllOf(previous)) return previous;
  if (isAllOf(next)) return next;
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(next));
}

function keepRows(previous: readonly unknown[], next: readonly unknown[]): readonly unknown[] {
  const rows = next.map((row, i) => keepSame(previous[i], row));
  const isInPlace = (row: unknown, i: number) => Object.is(row, previous[i]);
  if (rows.length === previous.length && rows.every(isInPlace)) return previous;

  // Each old row is given out once, and equal ones in their old order.
  const unplaced = new Map<string, unknown[]>();
  for (let i = previous.length - 1; i >= 0; i--) {
    if (!isObject(previous[i]) || isInPlace(rows[i], i)) continue;
    const key = keyOf(previous[i]);
    const equals = unplaced.get(key) ?? [];
    equals.push(previous[i]);
    unplaced.set(key, equals);
  }
  if (unplaced.size === 0) return rows;
  return rows.map((row, i) => {
    const moved = isObject(row) && !isInPlace(row, i) && unplaced.get(keyOf(row))?.pop();
    return moved && keepSame(moved, row) === moved ? moved : row;
  });
}

/** Text that equal values share. Others seldom do, and are told apart by a comparison. */
function keyOf(value: unknown): string {
  if (!isObject(value)) return String(value);
  if (value instanceof Uint8Array) return digitsOf(value);
  const hasParts = Array.isArray(value) || isPlain(value) || value instanceof Error;
  return hasParts ? `[${Object.values(value).map(keyOf)}]` : "";
}
