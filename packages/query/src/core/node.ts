// A query is a graph of nodes. Each carries its operation, which says both what the client makes of it
// and which code the EVM runs for it. So an operation that a program does not use leaves its bundle.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { refuse } from "../errors.js";
import type { Builder } from "./Builder.js";
import type { ListReader } from "./ListReader.js";
import type { Fetch, Round } from "./round.js";
import type { Row } from "./rows.js";

export type Key = string | number;

export interface Node<Data = unknown> {
  readonly op: Operation<Data>;
  readonly args: readonly Node[];
  readonly data: Data;
  /** The ABI type, for a value that the EVM can hold. */
  readonly layout: Layout | undefined;
  /** The indexes of the loops that it depends on, innermost first. */
  readonly indexes: readonly Index[];
  readonly height: number;
  /** How many nodes its shapes, branches and steps hold, counting a shared one each time. */
  readonly extent: number;
  readonly canFail: boolean;
  /** False when the client can work it out with no word from the node. */
  readonly isFromChain: boolean;
}

/** The position of a row in its loop. Its data is its order: an inner loop's is the higher. */
export type Index = Node<number>;

export interface Operation<Data = unknown> {
  /** With the type, it tells two nodes that mean the same. By default, the data and the arguments. */
  identity?(node: Node<Data>): readonly unknown[];
  /** Whether it can fail although its arguments have not. */
  readonly canFail: boolean;
  /** True when its value is news to the client, even if those of its arguments are not. */
  readonly isFromChain?: boolean;
  /** The arguments that its code holds in place. Any other node is compiled once, however it is used. */
  parts?(args: readonly Node[]): readonly Node[];
  /** The index that it binds, so that its own value does not depend on it. */
  binds?(args: readonly Node[]): Node | undefined;
  /** Sends what the client needs of it. By default that is its value. */
  send?(node: Node<Data>, builder: Builder, isWholeRow?: boolean): Assembly;
  /** For a step of a list: takes it on the client. */
  step?(node: Node<Data>, row: Row, reader: ListReader, round: Round): void;
  /** For a value that takes no work: pushes it. */
  push?(node: Node<Data>, builder: Builder): Assembly;
  /** Leaves its value on the stack, or ends the routine, whose stack is `back state`. */
  compile?(node: Node<Data>, values: readonly Assembly[], builder: Builder): Assembly;
  /**
   * For a value that stands somewhere already once the node has succeeded: pushes it from there. `compile`
   * then leaves nothing.
   */
  locate?(node: Node<Data>, builder: Builder): Assembly;
  /** Its value, a `DeferredError` or `WAITING`. */
  evaluate?(node: Node<Data>, values: readonly unknown[], row: Row, round: Round): unknown;
  /**
   * True when it decides by itself which arguments to work out, and gets no `values`. Any other
   * operation runs only after all of its arguments have succeeded.
   */
  readonly isLazy?: boolean;
  /** For a read of the chain, in place of `evaluate`: asks the node about all that a round wants. */
  readonly fetch?: Fetch;
  /** True for a read that is the same whatever code the accounts have. */
  readonly ignoresCode?: boolean;
  /** For a read of storage: the code to put at the address that is its first argument. */
  readerCode?(): string;
  /** For a simulation: has it also work out what `build` makes of one of its lists, if that needs it. */
  extend?(node: Node<Data>, list: Node, build: () => Node): Node | undefined;
  /** Throws if it cannot run without the query's `from`, which is missing. */
  checkWithoutSender?(node: Node<Data>): void;
  /** True for a simulated state. The reads in it have it as their last argument. */
  readonly isWorld?: boolean;
  /** True when it runs steps, which write to the reply. */
  readonly runsSteps?: boolean;
  /** True when its tuple is an array on the client, even if the members have names. */
  readonly givesArray?: boolean;
}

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

export function make<Data>(
  op: Operation<Data>,
  args: readonly Node[],
  layout?: Layout,
  data?: Data,
): Node<Data> {
  const free = new Set<Node | undefined>(args.flatMap((arg) => arg.indexes));
  free.delete(op.binds?.(args));
  const height = args.reduce((highest, arg) => Math.max(highest, arg.height + 1), 0);
  checkHeight(height);
  const extent = (op.parts?.(args) ?? []).reduce((sum, part) => sum + part.extent, 1);
  if (extent > MAX_PROGRAM_SIZE) refuseSize();
  return {
    op,
    args,
    layout,
    data: data as Data,
    indexes: ([...free] as Index[]).sort((a, b) => b.data - a.data),
    height,
    extent,
    canFail: op.canFail || args.some((arg) => arg.canFail),
    isFromChain: !!(op.isFromChain ?? op.fetch) || args.some((arg) => arg.isFromChain),
  };
}

export const is = <Data>(node: Node | undefined, op: Operation<Data>): node is Node<Data> =>
  node?.op === op;

/** An argument that the node's operation is known to have. */
export const argOf = ({ args }: Node, position: number) => args[position] as Node;

/** The type of a node that is known to have one. */
export const typeOf = ({ layout }: Node) => layout as Layout;

export const withArgs = (node: Node, args: readonly Node[]): Node =>
  args.every((arg, i) => arg === node.args[i]) ? node : make(node.op, args, node.layout, node.data);

/** The nodes that the `roots` lead to, each once. The arguments of those that `enters` are followed. */
export function reach(
  roots: readonly Node[],
  enters: (node: Node) => boolean = () => true,
): Node[] {
  const found = new Set(roots);
  for (const node of found) if (enters(node)) for (const arg of node.args) found.add(arg);
  return [...found];
}
