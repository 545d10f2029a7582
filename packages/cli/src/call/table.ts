// The rows of `ethin call`: every combination of its lists, the last varying fastest.
import type { AbiFunction, Parameter } from "@ethin/abi";
import type { Address } from "@ethin/primitives/Address";
import type { Cell, Column } from "../output/format.js";
import type { Grid } from "../rows/grid.js";
import type { Summary, Table } from "../rows/table.js";
import type { List } from "./lists.js";
import { kindOf, memberOf, toCell } from "./values.js";

export const TARGET: Parameter = { name: "target", type: "address" };

const countRows = (lists: readonly List[]): number =>
  lists.reduce((product, { length }) => product * length, 1);

/** The target and the arguments of a row, as `show` gives them. */
function operandsAt<Shown>(
  lists: readonly List[],
  show: (value: unknown, place: number) => Shown,
): (row: number) => Shown[] {
  const indexes = lists.map(() => -1);
  const shown: Shown[] = [];
  return (row) => {
    for (let i = lists.length - 1, rest = row; i >= 0; i--) {
      const list = lists[i] as List;
      const index = rest % list.length;
      rest = (rest - index) / list.length;
      // Most lists stay on one value for many rows.
      if (index === indexes[i]) continue;
      indexes[i] = index;
      for (const [column, place] of list.places.entries()) {
        shown[place] = show(list.at(index, column), place);
      }
    }
    return shown;
  };
}

function callGrid(item: AbiFunction, lists: readonly List[], from: Address | undefined): Grid {
  const abi = [item];
  const operandsOf = operandsAt(lists, (value) => value);
  const size = countRows(lists);
  // Rows that are read out of order wait in memory, so they must be small.
  const [first, second] = item.outputs;
  const isSmall = first && !second && ["address", "bool", "integer"].includes(kindOf(first));
  return {
    size,
    width: isSmall ? countRows(lists.slice(1)) : size,
    options: { from },
    // Only the chain knows whether a function writes, and it may do so for a few arguments only.
    mayWrite: true,
    callAt(row) {
      const [address, ...args] = operandsOf(row);
      return { address: address as Address, abi, functionName: item.name, args };
    },
  };
}

interface OutputColumn {
  readonly name: string;
  readonly parameter: Parameter;
  pick(result: unknown): unknown;
}

/** A column for each output, and for each member of a struct. */
function outputColumns({ outputs }: AbiFunction): OutputColumn[] {
  function expand(column: OutputColumn): OutputColumn[] {
    const { name, parameter, pick } = column;
    if (kindOf(parameter) !== "tuple") return [column];
    return (parameter.components ?? []).flatMap((member, i) =>
      expand({
        name: `${name}.${member.name || i + 1}`,
        parameter: member,
        pick: (result) => memberOf(pick(result), member, i),
      }),
    );
  }
  const isSingle = outputs.length === 1;
  return outputs.flatMap((parameter, i) =>
    expand({
      name: parameter.name || (isSingle ? "result" : `result${i + 1}`),
      parameter,
      pick: (result) => (isSingle ? result : memberOf(result, parameter, i)),
    }),
  );
}

export function callTable(
  item: AbiFunction,
  lists: readonly List[],
  from: Address | undefined,
): Table<unknown, number> {
  const operands = [TARGET, ...item.inputs];
  const outputs = outputColumns(item);
  const operandsOf = operandsAt(lists, (value, place) =>
    toCell(operands[place] as Parameter, value),
  );

  // JSON would lose one of two columns with the same name.
  const taken = new Set(["block", "time", "error"]);
  function toColumn(wanted: string, { type }: Parameter): Column {
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
    taken.add(name);
    return { name, isText: type === "string" };
  }

  return {
    grid: callGrid(item, lists, from),
    noun: "row",
    columns: [
      ...operands.map((parameter, place) => toColumn(parameter.name || `arg${place}`, parameter)),
      ...outputs.map(({ name, parameter }) => toColumn(name, parameter)),
      { name: "error", isText: true },
    ],
    cellsOf({ row, value, error }) {
      const cells: Cell[] = [...operandsOf(row)];
      for (const { parameter, pick } of outputs) {
        cells.push(error === undefined ? toCell(parameter, pick(value)) : undefined);
      }
      cells.push(error);
      return cells;
    },
    summarize: countFailures,
  };
}

function countFailures(saved = 0): Summary<unknown, number> {
  let failed = saved;
  return {
    add(answers) {
      for (const { error } of answers) if (error !== undefined) failed++;
    },
    save: () => failed,
    failures: () => failed,
  };
}
