/** For each position, the number of zeros from there on. */
export function countZeros(bytes: Uint8Array): Uint16Array {
  const runs = new Uint16Array(bytes.length + 1);
  for (let at = bytes.length; at-- > 0; ) {
    if (bytes[at] === 0) runs[at] = Math.min((runs[at + 1] as number) + 1, 0xffff);
  }
  return runs;
}

/** For each position, how many bytes from there on are whole words with `padding` leading zeros. */
export function measureArrays(zeros: Uint16Array, padding: number): Uint16Array {
  const runs = new Uint16Array(zeros.length);
  for (let at = zeros.length - 32; at-- > 0; ) {
    // One spare zero costs no more than the start of another token.
    if (zeros[at] !== padding && zeros[at] !== padding + 1) continue;
    runs[at] = Math.min((runs[at + 32] as number) + 32, 0xffe0);
  }
  return runs;
}
