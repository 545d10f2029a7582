import * as Hex from "@ethin/primitives/Hex";

export const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export const hex = (bytes) => Hex.fromBytes(bytes);

/** The error that `work` throws. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
