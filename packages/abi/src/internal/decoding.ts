import { describeValue } from "@ethin/primitives/Errors";
import { checksumDigits } from "@ethin/primitives/internal/checksum";
import { AbiDecodingError } from "../errors/classes.js";
import type { AnyOutput, DecodeOptions } from "../types/model.js";
import type { Decoding } from "./codec/Decoding.js";
import { memoize } from "./memo.js";

export type { Decoding };

const DEFAULT: Decoding = { strict: true, checksum: undefined };

/** A stream must not gather all its addresses. */
const MAX_CHECKSUMS = 2 ** 16;

const toChecksummed = (address: string) => `0x${checksumDigits(address)}`;

export function toDecoding(options?: DecodeOptions<AnyOutput>): Decoding {
  if (!options) return DEFAULT;
  const { strict, output = "bytes" } = options;
  if (output !== "bytes" && output !== "hex") {
    const received = describeValue(output);
    throw new AbiDecodingError({ path: "output", expected: '"bytes" or "hex"', received });
  }
  return {
    strict: strict !== false,
    checksum: output === "hex" ? memoize(toChecksummed, MAX_CHECKSUMS) : undefined,
  };
}
