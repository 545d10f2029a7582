// What a loop consists of. Its arguments are its count, its index, its steps, and then three for each
// variable that it carries from row to row.
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import type { ListReader } from "../core/ListReader.js";
import { argOf, type Index, make, type Node, type Operation } from "../core/node.js";
import type { Round } from "../core/round.js";
import type { Span } from "../core/rows.js";
import { UINT } from "../core/words.js";
import { load } from "../evm/runtime.js";

export const INDEX: Operation<number> = {
  canFail: false,
  push: (node, builder) => load(builder.slotOfValue(node)),
  evaluate: (_node, _values, row) => BigInt(row.position),
};

let lastOrder = 0;

export function newIndex(): Index {
  const indexes: Index[] = [];
  const index = { ...make(INDEX, [], UINT, ++lastOrder), indexes };
  indexes.push(index);
  return index;
}

export interface Carried {
  readonly variable: Node;
  readonly first: Node;
  /** Its value in the next row or, for a sum, what this row adds. */
  readonly next: Node;
}

/** The parts of a loop's code that deal with its variables. */
interface CarryCode {
  readonly atOpen: Assembly;
  readonly atRowStart?: Assembly;
  readonly atRowEnd: Assembly;
  /** condition → the same, or 0 if the loop is done before its count */
  readonly goesOn?: Assembly;
  readonly atClose: Assembly;
}

/** How a loop carries its variables: as sums, whose pages run side by side, or from row to row. */
export interface Carry {
  /** True when no row needs the variables. */
  readonly isParallel?: boolean;
  /** It can end the loop by jumping to `exit`. */
  compile(loop: Node, builder: Builder, exit: string): CarryCode;
  /** Reads the rows on the client, from the values that the variables have at first. */
  read(span: Span, firsts: readonly unknown[], reader: ListReader, round: Round): void;
}

export type Loop = Node<Carry | undefined>;

export const countOf = (loop: Node) => argOf(loop, 0);
export const indexOf = (loop: Node) => argOf(loop, 1) as Index;
export const stepsOf = (loop: Node) => argOf(loop, 2);

export function carriedBy({ args }: Node): Carried[] {
  const carried: Carried[] = [];
  for (let at = 3; at < args.length; at += 3) {
    const [variable, first, next] = args.slice(at, at + 3) as [Node, Node, Node];
    carried.push({ variable, first, next });
  }
  return carried;
}

/** What each row works out. */
export const bodyOf = (loop: Node): Node[] => [
  stepsOf(loop),
  ...carriedBy(loop).map(({ next }) => next),
];
