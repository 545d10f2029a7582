// AssemblyScript. Keccak-f[1600] (FIPS 202) on two states at once: each 128-bit vector holds the
// same 64-bit lane of both.

const ROUNDS = 24;
const STATE_SIZE = 25 * 16;

export const STATE: usize = memory.data(STATE_SIZE, 16);
/** Rounds read one state and write the other, so no lane is moved twice. */
const OTHER: usize = memory.data(STATE_SIZE, 16);
const ROUND_CONSTANTS: usize = memory.data(ROUNDS * 8, 8);

// Seven bits of each constant come from the shift register x^8 + x^6 + x^5 + x^4 + 1.
for (let round = 0, register = 1; round < ROUNDS; round++) {
  let constant: u64 = 0;
  for (let bit = 0; bit < 7; bit++) {
    constant |= u64(register & 1) << ((1 << bit) - 1);
    register = (register << 1) ^ (register & 0x80 ? 0x171 : 0);
  }
  store<u64>(ROUND_CONSTANTS + round * 8, constant);
}

function xor(a: v128, b: v128): v128 {
  return v128.xor(a, b);
}

function rotate(lanes: v128, bits: i32): v128 {
  return v128.or(i64x2.shl(lanes, bits), i64x2.shr_u(lanes, 64 - bits));
}

function lane(state: usize, x: i32, y: i32): v128 {
  return v128.load(state + (x + 5 * y) * 16);
}

function parity(state: usize, x: i32): v128 {
  const upper = xor(xor(lane(state, x, 0), lane(state, x, 1)), lane(state, x, 2));
  return xor(upper, xor(lane(state, x, 3), lane(state, x, 4)));
}

/** θ and ρ of one lane. */
function mix(state: usize, x: i32, y: i32, effect: v128, bits: i32): v128 {
  return rotate(xor(lane(state, x, y), effect), bits);
}

/** χ of the five lanes that π brings to row `y`. */
function writeRow(state: usize, y: i32, a: v128, b: v128, c: v128, d: v128, e: v128): void {
  const row = state + y * 80;
  v128.store(row, xor(a, v128.andnot(c, b)));
  v128.store(row + 16, xor(b, v128.andnot(d, c)));
  v128.store(row + 32, xor(c, v128.andnot(e, d)));
  v128.store(row + 48, xor(d, v128.andnot(a, e)));
  v128.store(row + 64, xor(e, v128.andnot(b, a)));
}

// biome-ignore format: a row of the state on each line
function applyRound(s: usize, to: usize, round: i32): void {
  const c0 = parity(s, 0);
  const c1 = parity(s, 1);
  const c2 = parity(s, 2);
  const c3 = parity(s, 3);
  const c4 = parity(s, 4);
  const d0 = xor(c4, rotate(c1, 1));
  const d1 = xor(c0, rotate(c2, 1));
  const d2 = xor(c1, rotate(c3, 1));
  const d3 = xor(c2, rotate(c4, 1));
  const d4 = xor(c3, rotate(c0, 1));
  writeRow(to, 0, xor(lane(s, 0, 0), d0), mix(s, 1, 1, d1, 44), mix(s, 2, 2, d2, 43), mix(s, 3, 3, d3, 21), mix(s, 4, 4, d4, 14));
  writeRow(to, 1, mix(s, 3, 0, d3, 28), mix(s, 4, 1, d4, 20), mix(s, 0, 2, d0, 3), mix(s, 1, 3, d1, 45), mix(s, 2, 4, d2, 61));
  writeRow(to, 2, mix(s, 1, 0, d1, 1), mix(s, 2, 1, d2, 6), mix(s, 3, 2, d3, 25), mix(s, 4, 3, d4, 8), mix(s, 0, 4, d0, 18));
  writeRow(to, 3, mix(s, 4, 0, d4, 27), mix(s, 0, 1, d0, 36), mix(s, 1, 2, d1, 10), mix(s, 2, 3, d2, 15), mix(s, 3, 4, d3, 56));
  writeRow(to, 4, mix(s, 2, 0, d2, 62), mix(s, 3, 1, d3, 55), mix(s, 4, 2, d4, 39), mix(s, 0, 3, d0, 41), mix(s, 1, 4, d1, 2));
  // ι
  v128.store(to, xor(lane(to, 0, 0), v128.load64_splat(ROUND_CONSTANTS + round * 8)));
}

export function permute(): void {
  for (let round = 0; round < ROUNDS; round += 2) {
    applyRound(STATE, OTHER, round);
    applyRound(OTHER, STATE, round + 1);
  }
}

export function clearState(): void {
  for (let at = 0; at < STATE_SIZE; at += 16) v128.store(STATE + at, i64x2.splat(0));
}
