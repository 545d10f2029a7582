import { Hex } from "@ethin/primitives";

export const ALICE = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
export const BOB = `0x${"b0".repeat(20)}`;

/** Words from integers, or from hex digits that are padded on the right. */
export function words(...values) {
  const word = (value) =>
    typeof value === "string"
      ? value.padEnd(64, "0")
      : BigInt.asUintN(256, BigInt(value)).toString(16).padStart(64, "0");
  return `0x${values.map(word).join("")}`;
}

/** A value with all its bytes as hex. */
export function plain(value) {
  if (value instanceof Uint8Array) return Hex.fromBytes(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
