// The values that JavaScript gave.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { argOf, is, type Key, make, type Node, type Operation, typeOf } from "../core/node.js";
import { sendArgs } from "../core/sending.js";
import { BOOL, bytesOf, toWord, UINT } from "../core/words.js";
import { buffers } from "../evm/memory.js";
import { afford, load, store } from "../evm/runtime.js";

const KNOWN: Operation = {
  canFail: false,
  push: (node) => toWord(typeOf(node), node.data),
  evaluate: ({ data }) => data,
};

/** A `string` or `bytes`, which the EVM has to put into memory. */
const KNOWN_BYTES: Operation = {
  canFail: false,
  compile(node, _, builder) {
    const bytes = bytesOf(typeOf(node), node.data);
    const [at, label] = [builder.allocate(32 + bytes.length), builder.label()];
    builder.constants.push([`${label}:`, bytes]);
    return [bytes.length, "DUP1", store(at), `@${label}+1`, at + 32, "CODECOPY", at];
  },
  evaluate: ({ data }) => data,
};

export const known = (value: unknown, layout?: Layout): Node =>
  make(layout?.dynamic ? KNOWN_BYTES : KNOWN, [], layout, value);

export const isKnown = ({ op }: Node) => op === KNOWN || op === KNOWN_BYTES;

export const truth = (value: boolean): Node => known(value, BOOL);

export const uint = (value: number | bigint): Node => known(BigInt(value), UINT);

interface Column {
  /** No caller holds this array, so it cannot change while the query runs. */
  readonly values: readonly unknown[];
  /** The bytes that the widest element takes on the wire. For a dynamic type, those of an offset. */
  readonly width: number;
}

/** An element of a JavaScript array, or a part of one. Its argument is the position. */
export type Input = Node<Column>;

/** The window of a dynamic type starts with an offset for each element, and one for the end. */
export const OFFSET_SIZE = 3;

/** at → the element whose offset stands there, copied to memory */
function copyElement(node: Input, builder: Builder): Assembly {
  const buffer = builder.slotOf(node, "buffer", 64);
  builder.use(buffers);
  return [
    "CALLDATALOAD DUP1 232 SHR SWAP1 24 SHL 232 SHR DUP2 SWAP1 SUB", // from size
    ["DUP1", afford(), builder.call("reserve", buffer, "DUP3 32 ADD")],
    ["DUP1", load(buffer), "MSTORE SWAP1", load(buffer), "32 ADD CALLDATACOPY", load(buffer)],
  ];
}

export const INPUT: Operation<Column> = {
  identity: ({ data, args }) => [data.values, ...args],
  canFail: false,
  send: sendArgs,
  compile(node, [position], builder) {
    if (!node.layout) return undefined;
    const { values, width } = node.data;
    const window = builder.slotOf(values, node.layout.type, 96);
    builder.columns.set(node, window);
    // The next page brings the elements that follow, but cannot know of those that the chain picks.
    const exit = argOf(node, 0).isFromChain ? "@popInDoubt" : "@stop";
    return [
      [load(window), position, "SUB", load(window + 32), "DUP2 LT ISZERO", exit, "JUMPI"],
      [width, "MUL", load(window + 64), "ADD"],
      node.layout.dynamic ? copyElement(node, builder) : ["CALLDATALOAD", 256 - 8 * width, "SHR"],
    ];
  },
  evaluate: ({ data }, [position]) => data.values[Number(position)],
};

export const input = (
  position: Node,
  values: readonly unknown[],
  layout?: Layout,
  width = 0,
): Input => make(INPUT, [position], layout, { values, width });

/** All uses of a part share one array, so that a page carries it once. */
const partsOfValues = /* @__PURE__ */ new WeakMap<readonly unknown[], Map<string, unknown[]>>();

/** The part of each element at a name or an index, as it was when a query first used it. */
export function inputPart(node: Input, key: Key): Input {
  const { values } = node.data;
  const parts = partsOfValues.get(values) ?? new Map<string, unknown[]>();
  const part =
    parts.get(`${key}`) ??
    values.map((value) => (value as Record<Key, unknown> | undefined)?.[key]);
  partsOfValues.set(values, parts.set(`${key}`, part));
  return input(argOf(node, 0), part);
}

export const isGiven = (node: Node) => isKnown(node) || node.op === INPUT;

/** The values that JavaScript gave for `node`; none for one that comes from the chain. */
export const givenValues = (node: Node): readonly unknown[] =>
  is(node, INPUT) ? node.data.values : isKnown(node) ? [node.data] : [];

/** A given node with each of its values changed, and no type yet. */
export function mapGiven(node: Node, change: (value: unknown, at: number) => unknown): Node {
  const values = givenValues(node).map(change);
  return node.op === INPUT ? input(argOf(node, 0), values) : known(values[0]);
}
