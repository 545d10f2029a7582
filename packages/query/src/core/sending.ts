// The code that tells the client the values that it cannot work out by itself. Whatever failed or is
// in doubt is left unsaid, and the client then reads it another way.
import type { Decoding } from "@ethin/abi/internal/decoding";
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { load, store } from "../evm/runtime.js";
import { writeBytes } from "../evm/writing.js";
import type { Builder, Write } from "./Builder.js";
import { type Node, typeOf } from "./node.js";
import type { Receiver } from "./ReplyReader.js";
import { bitsOf, decodeBytes, fromWord, isLeftAligned, isSigned, toNumeric } from "./words.js";

/** Turns a word into one with many leading zeros. A signed integer gets its sign as its lowest bit. */
export function shorten(layout: Layout): Assembly {
  if (isSigned(layout)) return "DUP1 255 SAR SWAP1 1 SHL XOR";
  return isLeftAligned(layout) && [256 - bitsOf(layout), "SHR"];
}

/** The value that `shorten` was given. */
export function readValue(layout: Layout, bytes: Uint8Array, decoding: Decoding): unknown {
  if (!isSigned(layout) && !isLeftAligned(layout)) return decodeBytes(layout, bytes, decoding);
  const short = toNumeric(bytes);
  const word = isSigned(layout)
    ? (short >> 1n) ^ -(short & 1n)
    : short << BigInt(256 - bitsOf(layout));
  return fromWord(layout, word, decoding);
}

export const receiveValue =
  (node: Node): Receiver =>
  (bytes, reader) => {
    reader.ownerOf(node).values.set(node, readValue(typeOf(node), bytes, reader.decoding));
  };

/** Writes the value of a node that has succeeded. `mayBeMain` lets it have its loop's short header. */
export function writeValue(builder: Builder, node: Node, mayBeMain = false): Assembly {
  const { loop } = builder.scope;
  if (mayBeMain && loop && node.indexes[0] === loop.index) loop.main ??= node;
  const header = node === loop?.main ? 0 : builder.headerFor(node, receiveValue(node));
  const value = builder.push(node);
  if (!typeOf(node).dynamic) return builder.call("writeWord", header, value, shorten(typeOf(node)));
  builder.use(writeBytes);
  return builder.call("writeBytes", header, value);
}

/** Writes a mark, or an event with a word, into the room that the program has kept for it. */
export const put = (builder: Builder, header: number, word: Assembly = 0): Assembly =>
  builder.call("putWord", header, word);

/** Goes on if `status` pushes success. Otherwise it notes the trouble and jumps to `exit`. */
export const requireStatus = (status: Assembly, exit: string): Assembly =>
  status !== 0 && [`@${exit}`, status, "DUP1 @noteTrouble JUMPI POP POP"];

/** Runs `then` if all the nodes succeed, and notes the trouble if not. */
export function ifSuccess(builder: Builder, nodes: readonly Node[], then?: Write): Assembly {
  const end = builder.label();
  const checks = nodes.map((node) => requireStatus(builder.force(node), end));
  return [checks, builder.maybe(then, nodes), `${end}:`];
}

/** Sends a value, once for the row that it belongs to. */
export function sendValue(builder: Builder, node: Node): Assembly {
  if (!node.isFromChain) return node.canFail && ifSuccess(builder, [node]);
  const sent = builder.flagOf(node, "sent");
  const write = () => [1, store(sent), writeValue(builder, node, true)];
  return ifSuccess(builder, [node], () => builder.branch(load(sent), undefined, write));
}

/** Sends what the client needs of a value or of steps. It leaves the stack as it was. */
export const send = (builder: Builder, node: Node, isWholeRow?: boolean): Assembly =>
  node.op.send ? node.op.send(node, builder, isWholeRow) : sendValue(builder, node);

/** For an operation that the client can repeat, and that cannot fail. */
export const sendArgs = ({ args }: Node, builder: Builder): Assembly =>
  args.map((arg) => send(builder, arg));
