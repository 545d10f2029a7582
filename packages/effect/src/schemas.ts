// Schemas over the primitives. Each name is also the branded type that its schemas decode to.
import { encodeQuantity } from "@ethin/jsonrpc";
import * as Addresses from "@ethin/primitives/Address";
import * as Bytecodes from "@ethin/primitives/Bytecode";
import * as ByteArrays from "@ethin/primitives/Bytes";
import * as CallDatas from "@ethin/primitives/CallData";
import * as Ethers from "@ethin/primitives/Ether";
import * as Gweis from "@ethin/primitives/Gwei";
import * as Hashes from "@ethin/primitives/Hash";
import * as Hexes from "@ethin/primitives/Hex";
import * as formats from "@ethin/primitives/internal/formats";
import * as Selectors from "@ethin/primitives/Selector";
import * as Uints from "@ethin/primitives/Uint";
import * as Weis from "@ethin/primitives/Wei";
import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";
import * as SchemaGetter from "effect/SchemaGetter";
import * as SchemaIssue from "effect/SchemaIssue";
import { describe } from "./errors/convert.js";

type Guard<Value> = (value: unknown) => value is Value;

const attempt = <From, To>(convert: (value: From) => To) =>
  SchemaGetter.transformEffect((value: From, options) =>
    Effect.try({
      try: () => convert(value),
      catch: (cause) =>
        new SchemaIssue.InvalidValue({ message: describe(cause).message }, value, options),
    }),
  );

function codec<Value, Encoded>(
  encoded: Schema.Codec<Encoded>,
  [name, is]: readonly [string, Guard<Value>],
  decode: (encoded: Encoded) => Value,
  encode: (value: Value) => Encoded,
): Schema.Codec<Value, Encoded> {
  const branded = Schema.declare((value): value is Value => is(value), { expected: name });
  const read = (input: Encoded) => ByteArrays.printAsHex(decode(input));
  return encoded.pipe(Schema.decodeTo(branded, { decode: attempt(read), encode: attempt(encode) }));
}

/** It refuses nothing, so that a bad value gets the primitive's own message. */
const writtenAs = ({ pattern, ...words }: formats.Format) =>
  Schema.String.check(
    Schema.makeFilter(() => true, { ...words, toJsonSchema: () => ({ pattern }) }),
  );

const text = <Value>(
  format: formats.Format,
  type: readonly [string, Guard<Value>],
  decode: (text: string) => Value,
  encode: (value: Value) => string = String,
) => codec<Value, string>(writtenAs(format), type, decode, encode);

/** The schemas of a type that is bytes. */
interface BytesSchemas<Value> {
  /** From hex in any case, and back to lower case. */
  readonly Hex: Schema.Codec<Value, string>;
  /** From a `Uint8Array`, and back to a copy. */
  readonly Bytes: Schema.Codec<Value, Uint8Array>;
}

function bytes<Value extends Uint8Array>(
  format: formats.Format,
  name: string,
  is: Guard<Value>,
  from: (input: string | Uint8Array) => Value,
): BytesSchemas<Value> {
  return {
    Hex: text<Value>(format, [name, is], from, Hexes.fromBytes),
    Bytes: codec<Value, Uint8Array>(Schema.Uint8Array, [name, is], from, ByteArrays.toBytes),
  };
}

/** From a bigint, a safe integer, or decimal or `0x…` text; and back to decimal text, which JSON holds. */
type IntegerSchema<Value> = Schema.Codec<Value, bigint | number | string>;

const isNumeric = (value: unknown): value is bigint | number | string =>
  ["bigint", "number", "string"].includes(typeof value);

function integer<Value extends bigint>(
  format: formats.Format,
  type: readonly [string, Guard<Value>],
  from: (input: bigint | number | string) => Value,
): IntegerSchema<Value> {
  const [, is] = type;
  const number = is(-1n) ? Schema.Int : Schema.Int.check(Schema.isGreaterThanOrEqualTo(0));
  const { title, description } = format;
  const inJson = Schema.Union([writtenAs(format), number]).annotate({ title, description });
  // In a union, `Schema.BigInt` would add text of its own pattern to the JSON Schema.
  const anyForm = Schema.declare(isNumeric, {
    expected: "a bigint, a number or text",
    toCodecJson: () =>
      Schema.link<bigint | number | string>()(inJson, {
        decode: SchemaGetter.passthroughSubtype(),
        encode: SchemaGetter.transform(String),
      }),
  });
  return codec(anyForm, type, from, String);
}

const uint = <Width extends Uints.Bits>(bits: Width): IntegerSchema<Uints.Uint<Width>> =>
  integer(formats.uint(bits), [`Uint${bits}`, (value) => Uints.is(value, bits)], (input) =>
    Uints.from(input, bits),
  );

const quantity = (hex: string) => Uints.from(encodeQuantity(hex as `0x${string}`));

/** The branded type of `ethin/Address`. */
export type Address = Addresses.Address;
/**
 * Schemas for addresses.
 *
 * @example
 * ```ts
 * import { Schema } from "effect";
 * import { Address, Uint } from "ethin/effect";
 *
 * const Payment = Schema.Struct({ to: Address.Hex, amount: Uint.Uint256 });
 * const to = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * Schema.decodeUnknownSync(Payment)({ to, amount: "5" });
 * ```
 */
export const Address = /* @__PURE__ */ (() => ({
  ...bytes(formats.address(), "Address", Addresses.is, Addresses.from),
  /** From hex whose mixed case must pass the EIP-55 checksum, and back to that form. */
  Checksummed: text(
    formats.address(),
    ["Address", Addresses.is],
    Addresses.parse,
    Addresses.toChecksummed,
  ),
}))();

/** The branded type of `ethin/Hash`. */
export type Hash = Hashes.Hash;
/** Schemas for 32-byte hashes. */
export const Hash = /* @__PURE__ */ bytes(
  /* @__PURE__ */ formats.hash(),
  "Hash",
  Hashes.is,
  Hashes.from,
);

/** The branded type of `ethin/Selector`. */
export type Selector = Selectors.Selector;
/** Schemas for 4-byte selectors. */
export const Selector = /* @__PURE__ */ bytes(
  /* @__PURE__ */ formats.selector(),
  "Selector",
  Selectors.is,
  Selectors.from,
);

/** The branded type of `ethin/CallData`. */
export type CallData = CallDatas.CallData;
/** Schemas for calldata. */
export const CallData = /* @__PURE__ */ bytes(
  /* @__PURE__ */ formats.callData(),
  "CallData",
  CallDatas.is,
  CallDatas.from,
);

/** The branded type of `ethin/Bytecode`. */
export type Bytecode = Bytecodes.Bytecode;
/** Schemas for contract code. */
export const Bytecode = /* @__PURE__ */ bytes(
  /* @__PURE__ */ formats.bytes(),
  "Bytecode",
  Bytecodes.is,
  Bytecodes.from,
);

/** The branded type of `ethin/Bytes`. */
export type Bytes = ByteArrays.Bytes;
/** Schemas for bytes of any length. */
export const Bytes = /* @__PURE__ */ bytes(
  /* @__PURE__ */ formats.bytes(),
  "Bytes",
  ByteArrays.is,
  ByteArrays.from,
);

/** The branded type of `ethin/Hex`. */
export type Hex = Hexes.Hex;
/** Schemas for `0x…` text. */
export const Hex = /* @__PURE__ */ (() => ({
  String: text(formats.bytes(), ["Hex", Hexes.is], Hexes.from),
  Bytes: codec<Hex, Uint8Array>(Schema.Uint8Array, ["Hex", Hexes.is], Hexes.from, Hexes.toBytes),
}))();

/** The branded type of `ethin/Uint`. */
export type Uint<Width extends Uints.Bits = 256> = Uints.Uint<Width>;
/** Schemas for unsigned integers. They take any exact form, and encode to decimal text. */
export const Uint = /* @__PURE__ */ (() => ({
  Uint8: uint(8),
  Uint16: uint(16),
  Uint32: uint(32),
  Uint64: uint(64),
  Uint128: uint(128),
  Uint256: uint(256),
  /** The schema for another width. */
  ofBits: uint,
  /** A `Uint256` as a JSON-RPC quantity. */
  Hex: text<Uint>(
    formats.quantity("A whole number"),
    ["Uint256", Uints.is],
    quantity,
    encodeQuantity,
  ),
}))();

/** The branded type of `ethin/Wei`. */
export type Wei = Weis.Wei;
/** Schemas for amounts in wei. */
export const Wei = /* @__PURE__ */ (() => ({
  /** From a whole number of wei in any exact form, and back to decimal text. */
  Wei: integer(formats.wei(), ["Wei", Weis.is], Weis.from),
  /** As a JSON-RPC quantity. */
  Hex: text(
    formats.quantity("An amount in wei"),
    ["Wei", Weis.is],
    (hex) => Weis.from(quantity(hex)),
    encodeQuantity,
  ),
  /** From decimal text in gwei, and back. */
  FromGwei: text(formats.gwei(), ["Wei", Weis.is], Weis.fromGwei, Weis.toGwei),
  /** From decimal text in ether, and back. */
  FromEther: text(formats.ether(), ["Wei", Weis.is], Weis.fromEther, Weis.toEther),
}))();

/** The branded type of `ethin/Gwei`. */
export type Gwei = Gweis.Gwei;
/** The schema for an amount in gwei, as decimal text. */
export const Gwei = /* @__PURE__ */ (() => ({
  Gwei: text(formats.gwei(), ["Gwei", Gweis.is], Gweis.from),
}))();

/** The branded type of `ethin/Ether`. */
export type Ether = Ethers.Ether;
/** The schema for an amount in ether, as decimal text. */
export const Ether = /* @__PURE__ */ (() => ({
  Ether: text(formats.ether(), ["Ether", Ethers.is], Ethers.from),
}))();
