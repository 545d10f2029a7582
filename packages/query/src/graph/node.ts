// A query is a graph of these nodes. Both the EVM compiler and the client's evaluator read it.
import type { ItemLike } from "@ethin/abi";
import type { Layout } from "@ethin/abi/Layout";
import type { ContractCall } from "@ethin/call";
import { refuse } from "../errors.js";
import type { Property } from "./accounts.js";

export type Key = string | number;

interface Operation<Op, Args extends readonly unknown[] = readonly Node[]> {
  readonly op: Op;
  readonly args: Args;
  /** The ABI type, for a value that the EVM can hold. */
  readonly layout?: Layout | undefined;
  /** With `op` and `args`, it tells two nodes that mean the same. */
  readonly identity?: readonly unknown[];
  /** The indexes of the loops that it depends on, innermost first. */
  readonly indexes: readonly Index[];
  readonly height: number;
  /** How many nodes its shapes, branches and steps hold, counting a shared one each time. */
  readonly extent: number;
}

type Known = Operation<"known", []> & { readonly value: unknown };

/** The position of a row in its loop. An inner loop's index has the higher `order`. */
export type Index = Operation<"index", []> & { readonly order: number };

/** An element of a JavaScript array, or the part of it at `path`. */
export type Input = Operation<"input", [position: Node]> & {
  readonly source: readonly unknown[];
  readonly path: readonly Key[];
  /** The bytes that the widest element takes on the wire. */
  readonly width: number;
};

export type Read = Operation<"read", [address: Node, ...holes: Node[]]> & {
  readonly call: Omit<ContractCall, "address" | "args">;
  readonly item: ItemLike;
  /** The calldata, with zeros at the `offsets` of the holes. */
  readonly template: Uint8Array;
  readonly offsets: readonly number[];
  /** The call's arguments, given a value for each hole. */
  readonly fill: (holes: readonly unknown[]) => unknown[];
};

/** `nativeBalance` or `hasCode`. */
export type Account = Operation<"account", [address: Node]> & { readonly property: Property };

export type Choose = Operation<"choose", [condition: Node, then: Node, otherwise: Node]>;
type Shape = Operation<"shape"> & { readonly keys?: readonly Key[] | undefined };
export type Loop = Operation<"loop", [count: Node, index: Index, steps: Node]>;

export type Node =
  | Known
  | Index
  | Input
  | Read
  | Choose
  | Shape
  | Account
  | Operation<"length" | "succeeds", [Node]>
  | Operation<"add" | "subtract" | "less" | "equal", [Node, Node]>
  // An integer that must fit another integer type.
  | Operation<"narrow", [Node]>
  | (Operation<"member", [tuple: Node]> & { readonly position: number })
  | Operation<"element", [array: Node, index: Node, length: Node]>
  // One of several lists that run as one: the values of the rows that are tagged with `position`.
  | (Operation<"taggedRows", [list: Node]> & { readonly position: number })
  // A list is the array of what its steps yield. The steps are the ones below, and `choose`.
  | Operation<"list", [steps: Node]>
  | Operation<"yield", [Node]>
  | Operation<"sequence">
  | Loop;

type Draft<N = Node> = N extends Node ? Omit<N, "indexes" | "height" | "extent"> : never;

/** The most rows in one loop. A longer one fails, as its length is surely not a true one. */
export const MAX_LENGTH = 2 ** 32;

/** It keeps recursion, here and in the EVM, far from the limit of the stack. */
const MAX_HEIGHT = 256;

export function checkHeight(height: number): void {
  if (height > MAX_HEIGHT) refuse(`A query may be at most ${MAX_HEIGHT} operations deep.`);
}

/** The code is sent with every page. This holds about 200 different reads. */
export const MAX_PROGRAM_SIZE = 2 ** 16;

export function refuseSize(): never {
  refuse(
    "This query is too large: one holds about 200 different reads. Give similar reads to map, which compiles its callback once.",
  );
}

/** The arguments that are compiled in place. Any other node is compiled once, however it is used. */
const inlined = ({ op, args }: Draft): readonly Node[] =>
  op === "choose" ? args.slice(1) : /shape|list|yield|sequence|loop/.test(op) ? args : [];

export function make<D extends Draft>(draft: D): Extract<Node, { op: D["op"] }> & Node {
  const args: readonly Node[] = draft.args;
  const free = new Set(args.flatMap((arg) => arg.indexes));
  if (draft.op === "loop") free.delete(draft.args[1]);
  const height = args.reduce((highest, arg) => Math.max(highest, arg.height + 1), 0);
  checkHeight(height);
  const extent = inlined(draft).reduce((sum, arg) => sum + arg.extent, 1);
  if (extent > MAX_PROGRAM_SIZE) refuseSize();
  const indexes = [...free].sort((a, b) => b.order - a.order);
  return { ...draft, height, extent, indexes } as never;
}
