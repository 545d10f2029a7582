import { InvalidIntegerError } from "./errors.js";

/** An integer as a bigint, a safe `number`, or decimal or `0x…` text. */
export type IntegerLike = bigint | number | string;

/** Reading or writing decimal digits takes more than linear time, so longer text is refused unread. */
const MAX_NUMBER_LENGTH = 1000;

export const EXPECTED_SHORT_NUMBER = `a number of at most ${MAX_NUMBER_LENGTH} characters`;

export const isTooLong = (value: unknown) =>
  typeof value === "string" && value.length > MAX_NUMBER_LENGTH;

/** Stricter than `BigInt`, which reads `""` as 0 and takes numbers that have already lost digits. */
export function tryInteger(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (isTooLong(value)) return undefined;
  const exact =
    typeof value === "string" ? /^(-?\d+|0x[\da-f]+)$/i.test(value) : Number.isSafeInteger(value);
  return exact ? BigInt(value as string | number) : undefined;
}

export function toInteger(value: unknown): bigint {
  if (isTooLong(value)) throw new InvalidIntegerError(value, EXPECTED_SHORT_NUMBER);
  const integer = tryInteger(value);
  if (integer === undefined) throw new InvalidIntegerError(value, "an exact integer");
  return integer;
}

export function fitsUnsigned(value: bigint, bits: number): boolean {
  return BigInt.asUintN(bits, value) === value;
}

export function toSafeNumber(value: bigint): number {
  const number = Number(value);
  if (!Number.isSafeInteger(number)) throw new InvalidIntegerError(value, "a safe integer");
  return number;
}

export function assertSize(size: number): void {
  if (!Number.isSafeInteger(size) || size < 0) {
    throw new InvalidIntegerError(size, "a size of 0 or more bytes");
  }
}

export interface IntegerOptions {
  /** The size in bytes. By default, the fewest that hold the value, and at least one. */
  readonly size?: number | undefined;
  /** Whether to use two's complement. `false` by default. */
  readonly signed?: boolean | undefined;
}

export function integerToHex(value: bigint, { size, signed }: IntegerOptions = {}): `0x${string}` {
  if (value < 0n && !signed) throw new InvalidIntegerError(value, "an unsigned integer");
  // Doubling makes room for the sign bit.
  const magnitude = signed ? (value < 0n ? ~value : value) * 2n : value;
  const needed = Math.ceil(magnitude.toString(16).length / 2);
  const width = size ?? needed;
  assertSize(width);
  if (width < needed) throw new InvalidIntegerError(value, `an integer that fits ${width} bytes`);
  const digits = BigInt.asUintN(width * 8, value).toString(16);
  return `0x${digits.padStart(width * 2, "0")}`;
}
