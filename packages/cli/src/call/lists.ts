// The operands of `ethin call` as lists: typed out, or in files.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import type { Parameter } from "@ethin/abi";
import { InputError } from "../errors.js";
import { quote } from "../input/cell.js";
import { ListFaults } from "../input/faults.js";
import { splitSheet } from "../input/file.js";
import { isSameHeading } from "../input/heading.js";
import type { WantedField } from "../input/layout.js";
import { type ListOptions, readAddressFile } from "../input/list.js";
import { findColumns, readRecords } from "../input/records.js";
import type { InputFile } from "../input/types.js";
import { realPath, statOf } from "../paths.js";
import { checkCommas, checkLine } from "./integers.js";
import { ValueList } from "./ValueList.js";
import { kindOf, parseValue, splitList, unquote } from "./values.js";

/** The target or an argument, as it was typed. */
export interface Operand {
  /** 0 for the target, and from 1 for the arguments. */
  readonly place: number;
  readonly parameter: Parameter;
  readonly text: string;
}

/** The values of one operand, or of several that go row by row. */
export interface List {
  readonly places: readonly number[];
  readonly length: number;
  /** The value that the operand at `places[column]` has in a row. */
  at(row: number, column: number): unknown;
  /** Equal only for equal values. */
  readonly identity: string | Uint8Array;
}

export type Access = Omit<ListOptions, "kind" | "column">;

interface FileOperand extends Operand {
  readonly path: string;
  readonly column: string | undefined;
}

/** Parts `@file:column`. A name can hold a colon too, so the file is the first part that exists. */
export function splitFile(text: string): Pick<FileOperand, "path" | "column"> | undefined {
  if (!text.startsWith("@")) return undefined;
  const whole = text.slice(1);
  const isFile = (path: string) => path === "-" || existsSync(splitSheet(path).file);
  const colon = [...whole.matchAll(/:/g)].find(({ index }) => isFile(whole.slice(0, index)));
  if (!colon || existsSync(whole)) return { path: whole, column: undefined };
  return { path: whole.slice(0, colon.index), column: whole.slice(colon.index + 1) };
}

/** The lists of the operands, in the order of their first operands. */
export async function readLists(operands: readonly Operand[], access: Access): Promise<List[]> {
  const lists: List[] = [];
  const groups: FileOperand[][] = [];
  for (const operand of operands) {
    const file = splitFile(operand.text);
    if (!file) {
      lists.push(literalList(operand, access));
      continue;
    }
    const next = { ...operand, ...file };
    const group = await findGroup(groups, next, access);
    if (group) group.push(next);
    else groups.push([next]);
  }
  for (const group of groups) lists.push(await fileList(group, access));
  return lists.sort((a, b) => (a.places[0] as number) - (b.places[0] as number));
}

/** Columns of one file go row by row. A column that is named twice is combined with itself. */
async function findGroup(groups: readonly FileOperand[][], operand: FileOperand, access: Access) {
  const { path, column = "" } = operand;
  for (const group of groups.filter(([first]) => first && isSameTable(first.path, path))) {
    const twins = group.filter((other) => isSameHeading(other.column ?? "", column));
    if (twins.length > 0 && isPipe(path)) {
      throw new InputError(
        `Only one list can come from ${nameOf(path)}. Name its columns, as in @${path}:owner.`,
      );
    }
    const repeats = await Promise.all(twins.map((twin) => isSameColumn(twin, operand, access)));
    if (!repeats.includes(true)) return group;
  }
  return undefined;
}

const nameOf = (path: string) => (path === "-" ? "stdin" : path);

const isPipe = (path: string) => path === "-" || statOf(path)?.isFIFO();

/** Whether two paths lead to one file, and to one sheet of it. */
function isSameTable(onePath: string, otherPath: string): boolean {
  const [one, other] = [splitSheet(onePath), splitSheet(otherPath)];
  const locate = (file: string) => realPath(file === "-" ? "/dev/stdin" : file);
  if (locate(one.file) !== locate(other.file)) return false;
  if (!one.sheet !== !other.sheet) {
    throw new InputError(`${one.file}: name the sheet each time, or not at all.`);
  }
  return isSameHeading(one.sheet ?? "", other.sheet ?? "");
}

/** `@file` without a column can stand for another one each time, by the parameter's name or type. */
async function isSameColumn(one: FileOperand, other: FileOperand, access: Access) {
  if (one.column !== undefined) return true;
  const source = { ...toSource(one, access), note() {} };
  try {
    const [first, second] = await findColumns(source, one.path, [one, other].map(toField), access);
    return first === second;
  } catch (error) {
    // A list of addresses has more ways to find its column, which depend only on its kind.
    const areAddresses = [one, other].every(({ parameter }) => parameter.type === "address");
    const isSameKind = source.kind === toSource(other, access).kind;
    if (error instanceof InputError && areAddresses && isSameKind) return true;
    throw error;
  }
}

function literalList({ place, parameter, text }: Operand, access: Access): List {
  const name = place === 0 ? "TO" : `Argument ${place}`;
  const faults = new ListFaults({ name, note: access.note }, access.badChecksums);
  const kind = kindOf(parameter);
  const items = splitList(text);
  const runs = items.flatMap((item, i): Run[] => {
    const parse = (text: string, checksCase: boolean): Run => {
      if (kind === "integer") checkCommas(items.slice(Math.max(0, i - 1), i + 1));
      if (kind === "integer" && text.includes("..")) return parseRange(parameter, text);
      const value = parseValue(parameter, unquote(text), checksCase);
      return { length: 1, at: () => value };
    };
    // A lone string keeps its spaces.
    const run = faults.read(kind === "string" && items.length === 1 ? item : item.trim(), 0, parse);
    return run ? [run] : [];
  });
  faults.report();
  if (runs.length === 0) throw new InputError(`${name}: no value is left.`);

  let length = 0;
  const starts: number[] = [];
  for (const run of runs) {
    starts.push(length);
    length += run.length;
  }
  return {
    places: [place],
    length,
    at(row) {
      const index = length === runs.length ? row : starts.findLastIndex((start) => start <= row);
      return runs[index]?.at(row - (starts[index] as number));
    },
    identity: JSON.stringify([text, access.badChecksums]),
  };
}

/** One item of a typed list: a value, or a range. */
interface Run {
  readonly length: number;
  at(index: number): unknown;
}

function parseRange(parameter: Parameter, text: string): Run {
  const ends = text.split("..").map((end) => parseValue(parameter, end, true) as bigint);
  const [first = 0n, last = 0n] = ends;
  if (ends.length > 2 || last < first) {
    throw new InputError(`${quote(text)} is no range from a lower number to a higher one.`);
  }
  return { length: Number(last - first) + 1, at: (index) => first + BigInt(index) };
}

const toSource = ({ path, column, place, parameter }: FileOperand, access: Access): InputFile => ({
  name: nameOf(path),
  kind: place === 0 || /token|asset/i.test(parameter.name ?? "") ? "token" : "holder",
  noun: place === 0 ? "target" : "argument",
  column,
  columnSyntax: `@${path}:COLUMN`,
  chainId: access.chainId,
  note: access.note,
});

const toField = ({ parameter, column, place }: FileOperand): WantedField => ({
  column,
  heading: place === 0 ? undefined : parameter.name,
  isText: parameter.type === "string",
  parse: (text, checksCase) => parseValue(parameter, text, checksCase),
  checkLine: kindOf(parameter) === "integer" ? checkLine : undefined,
});

async function fileList(group: readonly FileOperand[], access: Access): Promise<List> {
  const [first] = group as [FileOperand];
  const { path, parameter } = first;
  const source = toSource(first, access);
  const places = group.map((operand) => operand.place);
  if (group.length === 1 && parameter.type === "address") {
    const list = await readAddressFile(source, path, { ...access, kind: source.kind });
    return { places, length: list.length, at: (row) => list.at(row), identity: list.toBytes() };
  }

  const faults = new ListFaults(source, access.badChecksums);
  const fields = group.map(toField);
  const columns = group.map(() => new ValueList());
  const hash = createHash("sha256").update(`${places}`);
  let length = 0;
  for await (const records of readRecords(source, path, fields, faults, access)) {
    for (const { cells, line } of records) {
      const values = fields.map(({ parse }, i) => faults.read(cells[i] as string, line, parse));
      if (values.includes(undefined)) continue;
      for (const [i, list] of columns.entries()) list.add(values[i]);
      hash.update(JSON.stringify(cells));
      length++;
    }
    access.onProgress?.(length);
  }
  faults.report();
  if (length === 0) throw new InputError(`${source.name}: holds no values.`);
  return { places, length, at: (row, i) => columns[i]?.at(row), identity: hash.digest() };
}
