import { InputError } from "../errors.js";
import { holdsAddress, isNative, meantAsAddress, namesAccount, quote } from "./cell.js";
import { canPassOver, isRival } from "./doubt.js";
import { hintsAt, isSameHeading, isSameName, namesOnly, roleOf } from "./heading.js";
import type { Column, InputFile } from "./types.js";

export interface ColumnChoice {
  readonly index: number;
  /** True when only the cells decided, so that an address in another column would undo the choice. */
  readonly byContents: boolean;
}

/** Finds the column to read, and says which it is. A choice that would be a guess is an error. */
export function chooseColumn(
  columns: readonly Column[],
  source: InputFile,
  line: number,
): ColumnChoice {
  const choice = findChosen(columns, source) ?? infer(columns, source, line);
  const others = indexesOf(columns, ({ sample }) => sample.some(holdsAddress));
  const unread = others.filter((index) => index !== choice.index);
  if (columns.length > 1 || columns[0]?.heading) {
    const rest = unread.length > 0 ? `, not ${nameColumns(columns, unread)}` : "";
    const name = nameColumns(columns, [choice.index]);
    source.note(`${source.name}: reading ${source.noun}s from column ${name}${rest}.`);
  }
  return choice;
}

export function severalColumns(source: InputFile, line: number, names: string): InputError {
  return refuse(source, line, `several columns hold addresses (${names}).`);
}

function findChosen(columns: readonly Column[], source: InputFile): ColumnChoice | undefined {
  const { column } = source;
  // The choice holds for every list, and a bare one has nothing to choose from.
  if (column === undefined || (columns.length === 1 && !columns[0]?.heading)) return undefined;
  return { index: findColumn(columns, source.name, column), byContents: false };
}

/** The place of the column that the user names, by its heading or by its position from 1. */
export function findColumn(
  columns: readonly Pick<Column, "heading">[],
  file: string,
  column: string,
): number {
  // A nested field, `data.votes.voter`, also answers to its last part.
  const [index, twin] = [
    indexesOf(columns, ({ heading }) => isSameHeading(heading, column)),
    indexesOf(columns, ({ heading }) => heading.endsWith(`.${column}`)),
    indexesOf(columns, ({ heading }) => isSameName(heading, column)),
  ].find((found) => found.length > 0) ?? [/^[1-9]\d*$/.test(column) ? Number(column) - 1 : -1];
  if (twin !== undefined) {
    throw new InputError(`${file}: several columns are named "${column}". Give a position.`);
  }
  if (index !== undefined && columns[index]) return index;
  const all = nameColumns(columns, [...columns.keys()]);
  throw new InputError(`${file}: there is no column named "${column}". It has ${all}.`);
}

function infer(columns: readonly Column[], source: InputFile, line: number): ColumnChoice {
  const { kind } = source;
  if (columns.length <= 1) return { index: 0, byContents: true };
  const where = (test: (column: Column) => boolean) => indexesOf(columns, test);
  const only = (indexes: number[], byContents: boolean) => {
    if (indexes.length > 1) throw severalColumns(source, line, nameColumns(columns, indexes));
    return { index: indexes[0] ?? 0, byContents };
  };
  /** Columns with addresses or ENS names; failing those, with links or damaged addresses. */
  const filled = (fits: (column: Column) => boolean) =>
    [namesAccount, holdsAddress, meantAsAddress, (cell: string) => isNative(cell, kind)]
      .map((test) => where((column) => fits(column) && column.sample.some(test)))
      .find((found) => found.length > 0) ?? [];

  const named = filled(({ meaning }) => namesOnly(meaning, kind));
  if (named.length > 0) return only(named, false);

  // A heading that says less must have no rival.
  const own = filled(({ meaning }) => roleOf(meaning) === kind);
  const plain = filled(({ meaning }) => roleOf(meaning) === "address");
  const likely = own.length > 0 ? own : plain;
  const chosen = columns[likely[0] ?? -1];
  const unreadable = where(({ meaning }) => roleOf(meaning) === kind).filter(
    (i) => !own.includes(i),
  );
  if (chosen && unreadable.every((i) => canPassOver(columns[i] as Column, chosen, kind))) {
    const isDoubtful = (column: Column) =>
      likely.includes(columns.indexOf(column)) || isRival(column, chosen, kind);
    return only(where(isDoubtful), false);
  }

  const pointed =
    unreadable.length > 0 ? unreadable : where(({ meaning }) => roleOf(meaning) === "address");
  if (pointed.length > 0) {
    const name = nameColumns(columns, pointed);
    const [cell = ""] = columns[pointed[0] as number]?.sample ?? [];
    throw refuse(source, line, `column ${name} holds no addresses: it starts with ${quote(cell)}.`);
  }
  const all = filled(() => true);
  // In `token,to` the other column is the only one left, and its heading fits.
  const left = all.filter((i) => roleOf(columns[i]?.meaning ?? "") === undefined);
  if (all.length > 1 && left.length === 1) {
    if (hintsAt(columns[left[0] as number]?.meaning ?? "", kind)) return only(left, false);
  }
  const choice = only(all, true);
  const role = roleOf(columns[choice.index]?.meaning ?? "");
  if (role === undefined) return choice;
  const name = nameColumns(columns, [choice.index]);
  throw refuse(source, line, `column ${name} holds ${role}s, and none is headed as ${kind}s.`);
}

const refuse = ({ name, columnSyntax }: InputFile, line: number, reason: string) =>
  new InputError(`${name}:${line}: ${reason} Choose the column with ${columnSyntax}.`);

export const indexesOf = <Item>(columns: readonly Item[], test: (column: Item) => boolean) =>
  columns.flatMap((column, index) => (test(column) ? [index] : []));

const MAX_NAMED = 20;

export function nameColumns(
  columns: readonly Pick<Column, "heading">[],
  indexes: readonly number[],
): string {
  const names = indexes
    .slice(0, MAX_NAMED)
    .map((i) => (columns[i]?.heading ? quote(columns[i].heading) : i + 1));
  const rest = indexes.length > MAX_NAMED ? ` and ${indexes.length - MAX_NAMED} more` : "";
  return names.join(", ") + rest;
}
