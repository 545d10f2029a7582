// Keccak-256 as a sponge over noble's permutation. noble's own `keccak_256` would bring a streaming
// hasher, which nothing here uses, into every bundle that reads an address.
import { keccakP } from "@noble/hashes/sha3.js";

/** The bytes that the sponge takes in between two permutations. */
const RATE = 136;
const DIGEST_SIZE = 32;

/** 25 lanes of 64 bits, each as two words with the low one first. */
const state = /* @__PURE__ */ new Uint32Array(50);

/** Mixes a byte into the state. A shift, unlike a view, is right in either byte order. */
function absorb(position: number, byte: number): void {
  (state[position >> 2] as number) ^= byte << (8 * (position & 3));
}

export function keccak256(bytes: Uint8Array): Uint8Array {
  // A call that was cut short, as by a full stack, has left its state behind.
  state.fill(0);
  let position = 0;
  for (let i = 0; i < bytes.length; i++) {
    absorb(position++, bytes[i] as number);
    if (position === RATE) {
      keccakP(state);
      position = 0;
    }
  }
  // Keccak's padding, which differs from SHA-3's: a set bit at each end of the block's free room.
  absorb(position, 0x01);
  absorb(RATE - 1, 0x80);
  keccakP(state);
  const digest = new Uint8Array(DIGEST_SIZE);
  for (let i = 0; i < DIGEST_SIZE; i++) digest[i] = (state[i >> 2] as number) >>> (8 * (i & 3));
  // The input may be a secret, and the permutation can be undone.
  state.fill(0);
  return digest;
}
