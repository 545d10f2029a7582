// The smallest programs, which show what a call sees. This package has no assembler.

/** An account that nobody has, far from any chain's precompiles. */
export const EMPTY_ADDRESS = "0x657468696e657468696e657468696e657468696e";

export const ADDRESS = "30";
export const COINBASE = "41";
export const TIMESTAMP = "42";
export const NUMBER = "43";
export const PREVRANDAO = "44";
export const GASLIMIT = "45";
export const BASEFEE = "48";
export const BLOBBASEFEE = "4a";

const MSTORE = "52";
const MSIZE = "59";
const PUSH1 = "60";
const RETURN = "f3";

/** Code that returns a word for each of these opcodes. */
export const returning = (opcodes: readonly string[]) =>
  `0x${opcodes.map((opcode) => opcode + MSIZE + MSTORE).join("")}${MSIZE}${PUSH1}00${RETURN}`;

export const toWords = (reply: string) =>
  (reply.slice(2).match(/.{64}/g) ?? []).map((word) => BigInt(`0x${word}`));
