import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import * as formats from "@ethin/primitives/internal/formats";
import * as Uint from "@ethin/primitives/Uint";
import * as Wei from "@ethin/primitives/Wei";
import { type IntegerCodec, integerCodec, type TextCodec, textCodec } from "./codec.js";

export type { IntegerCodec, TextCodec };

/**
 * Makes a codec for an address. Mixed case must be its checksum.
 *
 * @example
 * ```ts
 * import { address } from "ethin/zod";
 *
 * address().safeParse("0x1234").success; // false
 * ```
 * @returns A codec from hex to an `Address`, and back to checksummed hex.
 */
export function address(): TextCodec<Address.Address> {
  return textCodec(formats.address(), {
    is: Address.is,
    decode: (text) => printAsHex(Address.from(text)),
    encode: Address.toChecksummed,
  });
}

/**
 * Makes a codec for a hash of 32 bytes.
 *
 * @example
 * ```ts
 * import { hash } from "ethin/zod";
 *
 * hash().parse(`0x${"ab".repeat(32)}`);
 * ```
 * @returns A codec from hex to a `Hash`, and back to lower-case hex.
 */
export function hash(): TextCodec<Hash.Hash> {
  return textCodec(formats.hash(), {
    is: Hash.is,
    decode: (text) => printAsHex(Hash.from(text)),
    encode: Hash.toHex,
  });
}

/**
 * Makes a codec for the hex of any number of bytes.
 *
 * @example
 * ```ts
 * import { hex } from "ethin/zod";
 *
 * hex().parse("0xC0FFEE"); // "0xc0ffee"
 * ```
 * @returns A codec from hex in any case to a `Hex`, and back.
 */
export function hex(): TextCodec<Hex.Hex> {
  return textCodec(formats.bytes(), { is: Hex.is, decode: Hex.from, encode: String });
}

/**
 * Makes a codec for an integer from 0 to 2^256 - 1.
 *
 * @example
 * ```ts
 * import { uint256 } from "ethin/zod";
 *
 * uint256().parse("1000"); // 1000n
 * ```
 * @returns A codec from decimal text, hex, a safe integer or a bigint to a `Uint256`, and back to
 * decimal text.
 */
export function uint256(): IntegerCodec<Uint.Uint256> {
  return integerCodec(formats.uint(256), { is: Uint.is, decode: Uint.Uint256, encode: String });
}

/**
 * Makes a codec for an amount that is written in wei.
 *
 * @example
 * ```ts
 * import { wei } from "ethin/zod";
 *
 * wei().parse("21000"); // 21000n
 * ```
 * @returns A codec from decimal text, hex, a safe integer or a bigint to `Wei`, and back to decimal
 * text.
 */
export function wei(): IntegerCodec<Wei.Wei> {
  return integerCodec(formats.wei(), { is: Wei.is, decode: Wei.from, encode: String });
}

/**
 * Makes a codec for an amount that is written in gwei.
 *
 * @example
 * ```ts
 * import { gwei } from "ethin/zod";
 *
 * gwei().parse("1.5"); // 1500000000n
 * ```
 * @returns A codec from decimal text in gwei to `Wei`, and back.
 */
export function gwei(): TextCodec<Wei.Wei> {
  return textCodec(formats.gwei(), { is: Wei.is, decode: Wei.fromGwei, encode: Wei.toGwei });
}

/**
 * Makes a codec for an amount that is written in ether.
 *
 * @example
 * ```ts
 * import { ether } from "ethin/zod";
 *
 * ether().parse("1.5"); // 1500000000000000000n
 * ```
 * @returns A codec from decimal text in ether to `Wei`, and back.
 */
export function ether(): TextCodec<Wei.Wei> {
  return textCodec(formats.ether(), { is: Wei.is, decode: Wei.fromEther, encode: Wei.toEther });
}
