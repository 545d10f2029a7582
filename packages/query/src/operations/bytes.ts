// Hashes, decoding and conversions.
import type { ItemLike } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { decodeOutputs } from "@ethin/abi/internal/item";
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { printAsHex } from "@ethin/primitives/Bytes";
import { hash } from "@ethin/primitives/Keccak256";
import { argOf, make, type Node, type Operation, typeOf } from "../core/node.js";
import { outOfRange } from "../core/rows.js";
import { sendArgs } from "../core/sending.js";
import {
  BYTES32,
  bitsOf,
  bytesOf,
  decodeBytes,
  fromWord,
  isInteger,
  isLeftAligned,
  isSigned,
  toComparable,
  toNumeric,
  toWord,
} from "../core/words.js";
import { QueryRouteError } from "../errors.js";
import { CLAIMED, END } from "../evm/format.js";
import { afford, store } from "../evm/runtime.js";
import { checkValue } from "./checks.js";

const contentsOf = (node: Node, [value]: readonly unknown[]) =>
  bytesOf(typeOf(argOf(node, 0)), value);

const KECCAK: Operation = {
  canFail: false,
  compile: (_, [bytes]) => [bytes, "MLOAD DUP1", afford(), bytes, "32 ADD KECCAK256"],
  evaluate: (node, values, _, { decoding }) =>
    decodeBytes(BYTES32, hash(contentsOf(node, values)), decoding),
};

/** The hash of the contents of a `string` or `bytes`. */
export const hashOf = (bytes: Node): Node => make(KECCAK, [bytes], BYTES32);

const EXACT_TEXT: Operation = {
  canFail: false,
  compile: (_, [text]) => text,
  evaluate(_, [text]) {
    if (!`${text}`.includes("\ufffd")) return text;
    throw new QueryRouteError(
      "A string from the chain holds U+FFFD, so its bytes may have been lost in decoding. Declare it as bytes in the ABI.",
    );
  },
};

/** A value whose bytes matter. The client has those of a pending string only if they are valid UTF-8. */
export const withExactBytes = (value: Node): Node =>
  value.layout?.type === "string" && value.isFromChain
    ? make(EXACT_TEXT, [value], value.layout)
    : value;

export const DECODE: Operation<ItemLike> = {
  identity: ({ data, args }) => [JSON.stringify(data), ...args],
  canFail: true,
  givesArray: true,
  compile(node, [bytes], builder) {
    const [layout, start] = [typeOf(node), [bytes, "32 ADD"]];
    return [
      [bytes, "MLOAD", start, "ADD", store(END), 0, store(CLAIMED)],
      !layout.dynamic && [layout.size, bytes, "MLOAD LT @failed JUMPI"],
      [checkValue(builder, layout, start), start],
    ];
  },
  evaluate(node, values, row, { decoding }) {
    const bytes = contentsOf(node, values);
    try {
      return printAsHex(decodeOutputs(node.data, bytes, decoding));
    } catch {
      const reason = `decode cannot read ${typeOf(node).type} from these ${bytes.length} bytes.`;
      return outOfRange("decode", reason, row);
    }
  },
};

const spareBits = (layout: Layout) => 256 - bitsOf(layout);

/** word → word. Bytes keep their left ends among themselves, and become anything else as a number. */
function castWord(from: Layout, to: Layout): Assembly {
  const spare = spareBits(to);
  if (isLeftAligned(to) && (from.dynamic || isLeftAligned(from))) {
    return [spare, "SHR", spare, "SHL"];
  }
  const toNumber = isLeftAligned(from) && [spareBits(from), "SHR"];
  if (isLeftAligned(to)) return [toNumber, spare, "SHL"];
  return [toNumber, spare > 0 && [spare, "SHL", spare, isSigned(to) ? "SAR" : "SHR"]];
}

function castValue(from: Layout, to: Layout, value: unknown, decoding: Decoding): unknown {
  if (to.dynamic) return decodeBytes(to, bytesOf(from, value), decoding);
  const spare = BigInt(spareBits(to));
  const start = from.dynamic ? bytesOf(from, value).subarray(0, 32) : undefined;
  const word = start ? toNumeric(start) << BigInt(256 - 8 * start.length) : toWord(from, value);
  if (isLeftAligned(to) && (start || isLeftAligned(from))) {
    return fromWord(to, (word >> spare) << spare, decoding);
  }
  const number = isLeftAligned(from) ? word >> BigInt(spareBits(from)) : word;
  if (isLeftAligned(to)) return fromWord(to, number << spare, decoding);
  return fromWord(
    to,
    (isSigned(to) ? BigInt.asIntN : BigInt.asUintN)(bitsOf(to), number),
    decoding,
  );
}

export const CAST: Operation = {
  canFail: false,
  compile(node, [value]) {
    const [from, to] = [typeOf(argOf(node, 0)), typeOf(node)];
    if (to.dynamic) return value;
    // The first word of some bytes, with zeros after their end.
    const firstWord = [value, "32 ADD MLOAD 0 NOT", value, "MLOAD 3 SHL SHR NOT AND"];
    return [from.dynamic ? firstWord : value, castWord(from, to)];
  },
  evaluate: (node, [value], _, { decoding }) =>
    castValue(typeOf(argOf(node, 0)), typeOf(node), value, decoding),
};

const DECODED_FORM: Operation = {
  canFail: false,
  send: sendArgs,
  compile: (_, [value]) => value,
  evaluate(node, values, _, { decoding }) {
    const layout = typeOf(node);
    if (isInteger(layout)) return toComparable(layout, values[0]);
    return decodeBytes(layout, contentsOf(node, values), decoding);
  },
};

/** A value that JavaScript gave, in the form that one from the chain has. */
export const inDecodedForm = (given: Node): Node => make(DECODED_FORM, [given], given.layout);
