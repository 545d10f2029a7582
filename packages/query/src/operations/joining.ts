// How the EVM puts bytes together. The client never does this: it has the ABI codec for that, and a
// `twin` gives each side its own way to one value.
import type { Decoding } from "@ethin/abi/internal/decoding";
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { evaluate } from "../core/evaluate.js";
import { argOf, make, type Node, type Operation, typeOf } from "../core/node.js";
import { isUnusable, type Row } from "../core/rows.js";
import { ifSuccess } from "../core/sending.js";
import { BYTES, isLeftAligned } from "../core/words.js";
import { appending, buffers } from "../evm/memory.js";
import { checkGas, load, store } from "../evm/runtime.js";
import { isKnown } from "./given.js";
import { list } from "./steps.js";

type Finish = (value: unknown, row: Row, decoding: Decoding) => unknown;

const TWIN: Operation<Finish | undefined> = {
  identity: ({ data, args }) => [!data, args[1]],
  canFail: true,
  isLazy: true,
  compile: (node, _, builder) => builder.demand(argOf(node, 1)),
  locate: (node, builder) => builder.push(argOf(node, 1)),
  evaluate(node, _, row, round) {
    const value = evaluate(argOf(node, 0), row, round);
    return isUnusable(value) || !node.data ? value : node.data(value, row, round.decoding);
  },
};

/** `bytes` in the EVM, and on the client `value`, or what `finish` makes of that. */
export const twin = (value: Node, bytes: Node, finish?: Finish): Node =>
  make(TWIN, [value, bytes], BYTES, finish);

/** A part of some bytes: a word, of which `size` bytes count, or without a size the contents of `bytes`. */
export interface Piece {
  readonly node: Node;
  readonly size?: number | undefined;
}

type Pack = Node<readonly number[]>;

const lengthOfPack = ({ data }: Pack) => data.reduce((sum, size) => sum + size, 0);

const startOfPack = (node: Pack, builder: Builder) =>
  builder.slotOf(node, "bytes", 32 + lengthOfPack(node));

const PACK: Operation<readonly number[]> = {
  identity: ({ data, args }) => [`${data}`, ...args],
  canFail: false,
  locate: startOfPack,
  compile(node, words, builder) {
    const { args, data: sizes } = node;
    const [length, start] = [lengthOfPack(node), startOfPack(node, builder)];
    let end = start + 32 + length;
    // From the last to the first, so that each word covers the high bytes of the one after it.
    const writes = [...args.entries()].reverse().map(([i, arg]) => {
      const [size, at] = [sizes[i] as number, end - 32];
      end -= size;
      const staysZero = isKnown(arg) && arg.data === 0n && (sizes[i + 1] ?? 32) === 32;
      const align = size < 32 && isLeftAligned(typeOf(arg)) && [256 - 8 * size, "SHR"];
      return !(staysZero && size === 32) && [words[i], align, store(at)];
    });
    return [writes, length, store(start)];
  },
};

function emptyBuffer(node: Node, builder: Builder): Assembly {
  const buffer = builder.slotOf(node, "buffer", 64);
  builder.use(buffers, appending);
  return [builder.call("reserve", buffer, 32), 0, load(buffer), "MSTORE"];
}

const CONCAT: Operation = {
  canFail: false,
  compile(node, parts, builder) {
    const buffer = builder.slotOf(node, "buffer", 64);
    const appends = parts.map((part) => builder.call("append", buffer, part));
    return [emptyBuffer(node, builder), appends, load(buffer)];
  },
};

/** The bytes of some pieces. */
export function join(pieces: readonly Piece[]): Node {
  const parts: Node[] = [];
  let words: Piece[] = [];
  function pack(): void {
    const [nodes, sizes] = [words.map(({ node }) => node), words.map(({ size }) => size as number)];
    parts.push(make(PACK, nodes, BYTES, sizes));
    words = [];
  }
  for (const piece of pieces) {
    if (!piece.size && words.length > 0) pack();
    if (piece.size) words.push(piece);
    else parts.push(piece.node);
  }
  if (words.length > 0 || parts.length === 0) pack();
  return parts.length === 1 ? (parts[0] as Node) : make(CONCAT, parts, BYTES);
}

/** Its arguments are the indexes of the loops around it, so that each of their rows starts it anew. */
const BUFFER: Operation<object> = {
  canFail: false,
  isLazy: true,
  compile: (node, _, builder) => emptyBuffer(node, builder),
};

const APPEND: Operation = {
  canFail: false,
  send: (node, builder) =>
    ifSuccess(builder, node.args, () =>
      builder.call(
        "append",
        builder.slotOf(argOf(node, 0), "buffer", 64),
        builder.push(argOf(node, 1)),
      ),
    ),
};

const COLLECT: Operation = {
  canFail: false,
  compile: (node, _, builder) => load(builder.slotOf(argOf(node, 0), "buffer", 64)),
};

/** The bytes that some steps yield, end to end. `replace` swaps each `yield` for another step. */
export function collect(steps: Node, replace: (toStep: (bytes: Node) => Node) => Node): Node {
  const buffer = make(BUFFER, steps.indexes, undefined, {});
  return make(COLLECT, [buffer, list(replace((bytes) => make(APPEND, [buffer, bytes])))], BYTES);
}

type Code = (values: readonly Assembly[], builder: Builder) => Assembly;

const IN_EVM: Operation<Code> = {
  canFail: false,
  compile: ({ data }, values, builder) => data(values, builder),
};

/** A value that only the EVM works out. */
export const inEvm = (code: Code, args: readonly Node[], layout: Layout): Node =>
  make(IN_EVM, args, layout, code);

export const quotient: Code = ([a, b]) => [b, a, "DIV"];

/** The zeros that fill the last word of some bytes. */
export const padding: Code = ([bytes], builder) => {
  const start = builder.allocate(64);
  return [bytes, "MLOAD 0 SUB 31 AND", store(start), start];
};

/** Turns the sizes of an array's elements into their offsets, in place. */
export const sizesToOffsets: Code = ([sizes], builder) => {
  const next = [checkGas(), "32 ADD DUP1 MLOAD DUP3 DUP3 MSTORE DUP3 ADD SWAP2 POP"]; // offset at
  const hasMore = ["DUP1", sizes, "DUP1 MLOAD ADD GT"];
  return [sizes, "MLOAD", sizes, builder.repeat(hasMore, next), "POP POP", sizes];
};
