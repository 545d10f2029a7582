import { createHash } from "node:crypto";

/** Repeatable random data: SHAKE256 of a seed and a counter. */
export function seeded(seed: string | number) {
  let counter = 0;
  const draw = (outputLength: number) =>
    createHash("shake256", { outputLength }).update(`${seed}/${counter++}`).digest();
  const hex = (size: number): `0x${string}` => `0x${draw(size).toString("hex")}`;
  /** From 0 up to, but not including, 1. */
  const float = () => draw(6).readUIntBE(0, 6) / 2 ** 48;
  return {
    hex,
    float,
    bytes: (size: number) => new Uint8Array(draw(size)),
    address: () => hex(20),
    /** From 0 up to, but not including, `bound`. */
    int: (bound: number) => Math.floor(float() * bound),
    bigint: (bits: number) => BigInt.asUintN(bits, BigInt(hex(Math.ceil(bits / 8)))),
  };
}
