// What a signature is, without the curve.
import type { Brand } from "@ethin/primitives";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Uint from "@ethin/primitives/Uint";
import { member, readWith, refuse } from "./fault.js";

/** The numbers of a secp256k1 signature. */
export interface SignatureValues {
  /** The x coordinate of the signature's point. */
  readonly r: bigint;
  /** The proof. */
  readonly s: bigint;
  /** Whether the y coordinate of that point is odd. */
  readonly yParity: 0 | 1;
}

/** A signature whose numbers are in range. */
export type Signature = Brand<SignatureValues, "Signature">;

/** The numbers of a signature, in any form. One of `yParity` and `v` is needed. */
export interface SignatureFields {
  /** An integer, its hex or its bytes. */
  readonly r: Uint.Input;
  /** An integer, its hex or its bytes. */
  readonly s: Uint.Input;
  /** 0 or 1. By default it follows from `v`. */
  readonly yParity?: Uint.Input | undefined;
  /** 0, 1, 27, 28, or 35 and more under EIP-155. By default `yParity` says it. */
  readonly v?: Uint.Input | undefined;
}

/** The number of points on secp256k1. */
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** EIP-155 adds twice the chain id and the parity to this. */
export const EIP155_BASE = 35n;

/** Anyone can turn a signature into a twin with a high `s`, so EIP-2 forbids those. */
export const isHigh = (s: bigint) => s > ORDER / 2n;

export function refuseHighS({ s }: SignatureValues, path = "s"): void {
  if (isHigh(s)) refuse(s, "an s in the lower half of the curve's order (EIP-2)", path);
}

export function parityOfV(v: bigint, path: string): 0 | 1 {
  if (v === 0n || v === 1n) return Number(v) as 0 | 1;
  if (v === 27n || v === 28n || v >= EIP155_BASE) return v % 2n ? 0 : 1;
  return refuse(v, "0, 1, 27, 28, or 35 and more", path);
}

/** The `yParity` of fields, or what their `v` says of it. It is not yet known to be 0 or 1. */
export function readParity({ v, yParity }: Record<string, unknown>, path = ""): bigint {
  const [vPath, parityPath] = [member(path, "v"), member(path, "yParity")];
  if (v == null) return readWith(Uint.from, yParity, parityPath);
  const parity = BigInt(parityOfV(readWith(Uint.from, v, vPath), vPath));
  if (yParity != null && readWith(Uint.from, yParity, parityPath) !== parity) {
    refuse(yParity, `${parity}, as v says`, parityPath);
  }
  return parity;
}

export function toSignature(r: bigint, s: bigint, yParity: bigint | number): Signature {
  const expected = "an integer above 0 and below the curve's order";
  if (r === 0n || r >= ORDER) refuse(r, expected, "r");
  if (s === 0n || s >= ORDER) refuse(s, expected, "s");
  if (yParity > 1) refuse(yParity, "0 or 1", "yParity");
  return { r, s, yParity: Number(yParity) } as Signature;
}

export function signatureFromFields(fields: Record<string, unknown>): Signature {
  const r = readWith(Uint.from, fields.r, "r");
  return toSignature(r, readWith(Uint.from, fields.s, "s"), readParity(fields));
}

export function signatureFromBytes(bytes: Uint8Array): Signature {
  if (bytes.length !== 64 && bytes.length !== 65) refuse(bytes, "a signature of 65 or 64 bytes");
  const r = Bytes.toBigInt(bytes.subarray(0, 32));
  const s = Bytes.toBigInt(bytes.subarray(32, 64));
  const v = bytes[64];
  // EIP-2098 keeps the parity in the top bit of `s`.
  if (v === undefined) return toSignature(r, BigInt.asUintN(255, s), s >> 255n);
  // Larger values mean other things to contract wallets, and a chain id only in a transaction.
  if (v > 1 && v !== 27 && v !== 28) refuse(v, "0, 1, 27 or 28", "v");
  return toSignature(r, s, v % 27);
}
