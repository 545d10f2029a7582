import { EXPECTED_SHORT_NUMBER, isTooLong } from "@ethin/primitives/internal/integer";
import { refuse } from "../../errors/fault.js";
import { type Coder, wordCoder } from "./Coder.js";
import { isZero, refuseWord } from "./Reader.js";
import { reserve, writeSmall } from "./Writer.js";

/** Wider integers decode to `bigint`. */
const NUMBER_BITS = 48;

export function boolCoder(): Coder {
  return wordCoder(
    "bool",
    (writer, value) => {
      if (typeof value !== "boolean") refuse(value, "true or false");
      writeSmall(writer, value ? 1 : 0);
    },
    (reader, at) => {
      const low = reader.view.getUint32(at + 28);
      if (low < 2 && isZero(reader, at, at + 28)) return low === 1;
      return !reader.strict || refuseWord(reader, at, "a bool");
    },
  );
}

/** Stricter than `BigInt`, which reads `""` as 0 and takes numbers that have already lost digits. */
function toInteger(value: unknown, exact: boolean, type: string): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (isTooLong(value)) refuse(value, EXPECTED_SHORT_NUMBER);
  const match = typeof value === "string" && !exact && /^(-?)(\d+|0x[\da-f]+)$/i.exec(value);
  if (!match) refuse(value, `an exact integer that fits ${type}`);
  return BigInt(match[2] as string) * (match[1] ? -1n : 1n);
}

export function integerCoder(type: string, bits: number, signed: boolean): Coder {
  const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n;
  const min = signed ? ~max : 0n;
  const maxSmall = Math.min(Number(max), 2 ** 32 - 1);
  const expected = `a value that fits ${type}`;
  return wordCoder(
    type,
    (writer, value) => {
      if (typeof value === "number" && value >>> 0 === value && value <= maxSmall) {
        return writeSmall(writer, value);
      }
      let integer =
        typeof value === "bigint" ? value : toInteger(value, writer.trial === "exact", type);
      if (integer < min || integer > max) refuse(value, expected);
      let at = reserve(writer, 32) + 24;
      if (integer < 0n) integer = BigInt.asUintN(256, integer);
      for (; integer; at -= 8, integer >>= 64n) writer.view.setBigUint64(at, integer);
    },
    (reader, at) => {
      const { view } = reader;
      const last = at + 24;
      let limb = at;
      while (limb < last && !(view.getInt32(limb) | view.getInt32(limb + 4))) limb += 8;
      if (bits <= NUMBER_BITS && limb === last && !view.getInt32(last)) {
        const small = view.getUint32(last + 4);
        if (small <= maxSmall) return small;
      }
      let integer = view.getBigUint64(limb);
      for (limb += 8; limb <= last; limb += 8) integer = (integer << 64n) | view.getBigUint64(limb);
      if (integer > max) {
        const masked = signed ? BigInt.asIntN(bits, integer) : integer & max;
        if (reader.strict && BigInt.asUintN(256, masked) !== integer) {
          refuseWord(reader, at, expected);
        }
        integer = masked;
      }
      return bits <= NUMBER_BITS ? Number(integer) : integer;
    },
  );
}

/** A fixed-point number is an integer on the wire, and exact decimal text outside. */
export function fixedCoder(integer: Coder, decimals: number): Coder {
  return wordCoder(
    integer.type,
    (writer, value) => {
      if (isTooLong(value)) refuse(value, EXPECTED_SHORT_NUMBER);
      const text = typeof value === "string" ? value : "";
      const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? [];
      if (!whole || /[^0]/.test(fraction.slice(decimals))) {
        refuse(value, `decimal text with at most ${decimals} decimals`);
      }
      integer.write(writer, BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0")));
    },
    (reader, at) => {
      const scaled = `${integer.read(reader, at)}`;
      const text = scaled.replace(/\d+/, (digits) => digits.padStart(decimals + 1, "0"));
      return `${text.slice(0, -decimals)}.${text.slice(-decimals)}`.replace(/\.?0*$/, "");
    },
  );
}
