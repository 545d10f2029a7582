import { type BytesLike, is as isBytes, toHex } from "@ethin/primitives/Bytes";
import { AbiDecodingError } from "./errors/classes.js";
import { reporting } from "./errors/fault.js";
import { openReader } from "./internal/codec/Reader.js";
import { decodeList } from "./internal/codec/run.js";
import { toDecoding } from "./internal/decoding.js";
import { findItems } from "./internal/lookup.js";
import type { AbiLike, AnyOutput, DecodeOptions, ItemLike } from "./types/model.js";
import type { Revert } from "./types/results.js";

const BUILT_IN = [
  { type: "error", name: "Error", inputs: [{ type: "string" }] },
  { type: "error", name: "Panic", inputs: [{ type: "uint256" }] },
] as const;

const OFFCHAIN_LOOKUP = {
  type: "error",
  name: "OffchainLookup",
  inputs: [
    { type: "address" },
    { type: "string[]" },
    { type: "bytes" },
    { type: "bytes4" },
    { type: "bytes" },
  ],
};

/** It comes last, so that an ABI that declares it gets a custom error like its others. */
const EIP_3668 = [OFFCHAIN_LOOKUP];

const PANICS: Record<string, string> = {
  "00": "generic compiler panic",
  "01": "assertion failed",
  "11": "arithmetic overflow or underflow",
  "12": "division or modulo by zero",
  "21": "invalid enum value",
  "22": "corrupt storage byte array",
  "31": "pop on an empty array",
  "32": "array index out of bounds",
  "41": "too much memory allocated",
  "51": "call to an uninitialized function",
};

function show(value: unknown): string {
  if (isBytes(value)) return toHex(value);
  if (typeof value === "object")
    return `[${Object.values(value as object)
      .map(show)
      .join(", ")}]`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** `shown` holds the arguments as bytes, so that the reason is the same for each output. */
function describe(item: ItemLike, signature: string, args: unknown[], shown: unknown[]) {
  const errorName = item.name;
  const error = { errorName, signature, args };
  if (item === OFFCHAIN_LOOKUP) {
    const [sender, urls, callData, callbackFunction, extraData] = args;
    const reason = "OffchainLookup (EIP-3668) is not followed";
    const fields = { sender, urls, callData, callbackFunction, extraData };
    return { kind: "offchain-lookup", ...error, ...fields, reason };
  }
  if (signature === "Error(string)") return { kind: "error", ...error, reason: args[0] };
  if (signature !== "Panic(uint256)") {
    return { kind: "custom", ...error, reason: `${errorName}(${shown.map(show).join(", ")})` };
  }
  const code = args[0] as bigint;
  const digits = code.toString(16).padStart(2, "0");
  const reason = `${PANICS[digits] ?? "unknown panic"} (0x${digits})`;
  return { kind: "panic", ...error, code, reason };
}

/**
 * Explains why a call reverted. It reads `Error(string)`, `Panic(uint256)`, the custom errors of
 * an ABI, and EIP-3668's `OffchainLookup`.
 *
 * @example
 * ```ts
 * import { decodeRevert } from "ethin/Abi";
 *
 * decodeRevert([], `0x4e487b71${"12".padStart(64, "0")}`).reason;
 * // "division or modulo by zero (0x12)"
 * ```
 * @param abi An array of ABI items, for its custom errors.
 * @param data The revert data, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An object with a `reason` for people, and a `kind`: `"error"`, `"panic"`, `"custom"`,
 * `"offchain-lookup"`, `"empty"` or `"unknown"`.
 * @throws `AbiDecodingError` only if `data` is neither bytes nor hex, or an option is wrong.
 */
export function decodeRevert<const A extends AbiLike, O extends AnyOutput = "bytes">(
  abi: A,
  data: BytesLike,
  options?: DecodeOptions<O>,
): Revert<A, NoInfer<O>>;
/**
 * Explains why a call reverted, with the data first.
 *
 * @example
 * ```ts
 * import { decodeRevert } from "ethin/Abi";
 *
 * decodeRevert("0x").kind; // "empty"
 * ```
 * @param data The revert data, as bytes or hex.
 * @param abi An array of ABI items. Without one, custom errors are `"unknown"`.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An object with a `reason` for people, and a `kind`: `"error"`, `"panic"`, `"custom"`,
 * `"offchain-lookup"`, `"empty"` or `"unknown"`.
 * @throws `AbiDecodingError` only if `data` is neither bytes nor hex, or an option is wrong.
 */
export function decodeRevert<const A extends AbiLike = [], O extends AnyOutput = "bytes">(
  data: BytesLike,
  abi?: A,
  options?: DecodeOptions<O>,
): Revert<A, NoInfer<O>>;
export function decodeRevert(
  first: AbiLike | BytesLike,
  second?: AbiLike | BytesLike,
  options?: DecodeOptions<AnyOutput>,
): unknown {
  const decoding = toDecoding(options);
  const dataFirst = typeof first === "string" || isBytes(first);
  const [abi, data] = (dataFirst ? [second, first] : [first, second]) as [AbiLike, BytesLike];
  const { bytes, end: size } = reporting(AbiDecodingError, () => openReader(data, decoding));
  if (size === 0) return { kind: "empty", reason: "no reason given" };
  const selector = size < 4 ? undefined : bytes.slice(0, 4);
  const key = selector && toHex(selector);
  const errors =
    key && [BUILT_IN, abi ?? [], EIP_3668].flatMap((items) => findItems(items, key, "error"));
  for (const { item, inputs, signature } of errors || []) {
    try {
      const shown = decodeList(inputs, data, { ...decoding, checksum: undefined }, signature, 4);
      const args = decoding.checksum ? decodeList(inputs, data, decoding, signature, 4) : shown;
      return describe(item, signature, args, shown);
    } catch (error) {
      if (!(error instanceof AbiDecodingError)) throw error;
    }
  }
  return {
    kind: "unknown",
    selector: decoding.checksum ? key : selector,
    reason: `unknown error ${key ?? `of ${size} bytes`}`,
  };
}
