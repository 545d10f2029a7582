// AssemblyScript. Keccak-256 of two messages at a time, and EIP-55 on top of it.
// After a change, run `npm run build:wasm` in this package.
import { clearState, permute, STATE } from "./permutation";

const RATE = 136;
/** `0x` and 40 digits. */
const TEXT_SIZE = 42;
const BATCH = 512;

export const batchSize = BATCH;
/** One block of each of the two messages. */
export const blocks: usize = memory.data(2 * RATE, 8);
/** After `absorb`, the digest of each message that has ended. */
export const digests: usize = memory.data(2 * 32, 8);
export const addresses: usize = memory.data(BATCH * 20, 8);
export const texts: usize = memory.data(BATCH * TEXT_SIZE, 8);

export { clearState };

/** Eight bytes of a block that holds `size` bytes, with Keccak's padding where the message ends. */
function paddedWord(block: usize, size: i32, at: i32): u64 {
  const left = size - at;
  let word = left < 0 ? 0 : load<u64>(block + at);
  if (left >= 0 && left < 8) {
    const marker = u64(1) << (left * 8);
    word = (word & (marker - 1)) | marker;
  }
  return at === RATE - 8 && size < RATE ? word | (u64(1) << 63) : word;
}

function absorbFrom(first: usize, firstSize: i32, second: usize, secondSize: i32): void {
  for (let at = 0; at < RATE; at += 8) {
    const low = i64x2.splat(paddedWord(first, firstSize, at));
    const words = i64x2.replace_lane(low, 1, paddedWord(second, secondSize, at));
    v128.store(STATE + at * 2, v128.xor(v128.load(STATE + at * 2), words));
  }
  permute();
  for (let at = 0; at < 32; at += 8) {
    store<u64>(digests + at, load<u64>(STATE + at * 2));
    store<u64>(digests + 32 + at, load<u64>(STATE + at * 2 + 8));
  }
}

/** Absorbs `blocks`. A block of fewer than 136 bytes ends its message. */
export function absorb(firstSize: i32, secondSize: i32): void {
  absorbFrom(blocks, firstSize, blocks + RATE, secondSize);
}

function digit(nibble: u32): u32 {
  return 48 + nibble + u32(nibble > 9) * 39;
}

function spell(address: usize, text: usize): void {
  store<u8>(text, 48); // 0
  store<u8>(text + 1, 120); // x
  for (let i = 0; i < 20; i++) {
    const byte: u32 = load<u8>(address + i);
    store<u16>(text + 2 + 2 * i, digit(byte >> 4) | (digit(byte & 15) << 8));
  }
}

/** Raises each letter whose nibble of the digest is 8 or more, two digits at a time. */
function raise(digits: usize, digest: usize): void {
  for (let i = 0; i < 20; i++) {
    const pair: u32 = load<u16>(digits + 2 * i);
    const byte: u32 = load<u8>(digest + i);
    // Letters have bit 6 set, and lose bit 5 in upper case.
    const raised = (pair >> 1) & ((byte >> 2) | (byte << 10)) & 0x2020;
    store<u16>(digits + 2 * i, pair ^ raised);
  }
}

/** Writes the EIP-55 form of the first `count` of `addresses` to `texts`. */
export function checksum(count: i32): void {
  for (let i = 0; i < count; i += 2) {
    const first = texts + i * TEXT_SIZE;
    const second = first + TEXT_SIZE;
    spell(addresses + i * 20, first);
    spell(addresses + i * 20 + 20, second);
    clearState();
    absorbFrom(first + 2, 40, second + 2, 40);
    raise(first + 2, digests);
    raise(second + 2, digests + 32);
  }
}
