import * as Bytes from "@ethin/primitives/Bytes";
import { InvalidValueError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import type { HexString } from "../types/wire.js";
import { encodeBoolean, encodeHash, encodeQuantity, type Quantity } from "./values.js";

/** A block named by its place in the chain. */
export type BlockTag = "latest" | "earliest" | "pending" | "safe" | "finalized";

/** A block, for the methods that take no hash. */
export type BlockNumberOrTag = BlockTag | Quantity | { readonly blockNumber: Quantity };

/** A block: a tag, a number, a hash or an EIP-1898 object. */
export type BlockParameter =
  | BlockNumberOrTag
  | Hash
  | { readonly blockHash: Hash; readonly requireCanonical?: boolean | undefined };

/** A `BlockParameter` in wire form. */
export type WireBlockParameter =
  | BlockTag
  | HexString
  | { blockNumber: HexString }
  | { blockHash: HexString; requireCanonical?: boolean };

const TAGS: readonly unknown[] = ["latest", "earliest", "pending", "safe", "finalized"];

// No block number has 64 digits, and a hash must keep its leading zeros.
const isHash = (block: unknown): block is Hash =>
  Bytes.is(block) || (typeof block === "string" && block.length === 66);

export function encodeBlockNumber(block: BlockNumberOrTag): BlockTag | HexString {
  return encodeTagOrNumber(typeof block === "object" ? (block?.blockNumber ?? block) : block);
}

function encodeTagOrNumber(value: unknown): BlockTag | HexString {
  if (TAGS.includes(value)) return value as BlockTag;
  if (typeof value === "object" || isHash(value) || !/^(0x|-?\d)/.test(String(value))) {
    throw new InvalidValueError(value, `a block number or one of ${TAGS.join(", ")}`);
  }
  return encodeQuantity(value as Quantity);
}

/**
 * Writes a block parameter as JSON-RPC expects it.
 *
 * @example
 * ```ts
 * import { encodeBlockParameter } from "ethin/jsonrpc";
 *
 * encodeBlockParameter(255n); // "0xff"
 * encodeBlockParameter({ blockNumber: 1n }); // { blockNumber: "0x1" }
 * ```
 * @param block A tag, a number, a hash or an EIP-1898 object. It may be encoded already.
 * @returns The tag, hex or object to put in the params.
 * @throws `InvalidValueError` for anything else.
 */
export function encodeBlockParameter(
  block: BlockParameter | WireBlockParameter,
): WireBlockParameter {
  if (isHash(block)) return encodeHash(block);
  if (typeof block !== "object" || !block) return encodeTagOrNumber(block);
  const { blockNumber, blockHash, requireCanonical } = block as {
    blockNumber?: Quantity;
    blockHash?: Hash;
    requireCanonical?: boolean;
  };
  if ((blockNumber === undefined) === (blockHash === undefined)) {
    throw new InvalidValueError(block, "either blockNumber or blockHash");
  }
  if (blockNumber !== undefined) return { blockNumber: encodeQuantity(blockNumber) };
  return {
    blockHash: encodeHash(blockHash as Hash),
    ...(requireCanonical !== undefined && { requireCanonical: encodeBoolean(requireCanonical) }),
  };
}
