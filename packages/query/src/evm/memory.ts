// Buffers for values of dynamic size. They lie before the reply, which moves up to make room for them,
// so that a page pays only for the memory that it fills.
import type { Assembly } from "@ethin/compress/assembler";
import { Frame } from "@ethin/engine";
import { BASE, CLAIMED, END, LIMIT, OUT } from "./format.js";
import { afford, load, store } from "./runtime.js";

/** The precompile that returns its input. Chains without MCOPY have it too. */
const IDENTITY = 4;

/** size → ends the page unless it can pay for copying its memory with that many bytes more */
export const affordMemory = (): Assembly => [load(OUT), "ADD DUP1 DUP1 MUL 19 SHR ADD", afford()];

/** size to from → copies the bytes, and overwrites the return data */
export const copy = (): Assembly => [
  ["DUP3 SWAP1", IDENTITY, "GAS STATICCALL ISZERO @abandon JUMPI"],
];

const addTo = (slot: number): Assembly => ["DUP1", load(slot), "ADD", store(slot)];

/**
 * A buffer is two words: where it starts, and its capacity. `grow` gives it room for twice `size` bytes,
 * and keeps its contents. `reserve` does so only if they do not fit, and if the page can pay.
 */
export const buffers = (): Assembly => [
  "reserve: DUP2 32 ADD MLOAD DUP2 GT @tooSmall JUMPI POP POP JUMP", // back buffer size
  ["tooSmall: DUP1 2 SHL", affordMemory()],
  "grow: 1 SHL 64 ADD", //                                back buffer capacity
  [Frame.REPORT_ROOM, load(BASE), "SUB"], //              back buffer capacity start
  ["DUP1", load(OUT), "SUB DUP2 DUP4 ADD DUP3", copy()],
  ["DUP3 32 ADD MLOAD DUP2 DUP5 MLOAD", copy(), "DUP3 MSTORE"], // back buffer capacity
  [addTo(BASE), addTo(OUT), addTo(LIMIT), "SWAP1 32 ADD MSTORE JUMP"],
];

/** Copies the return data to a buffer, after `skip` bytes. It readies that data to be checked. */
export const receive = (): Assembly => [
  ["receive: RETURNDATASIZE", afford()], //               back skip buffer
  "DUP2 RETURNDATASIZE ADD DUP2 32 ADD MLOAD LT @overflows JUMPI",
  "MLOAD ADD RETURNDATASIZE 0 DUP3 RETURNDATACOPY RETURNDATASIZE",
  ["received: ADD", store(END), 0, store(CLAIMED), "JUMP"], // back at size
  // Growing overwrites the return data, which waits at the end of the reply meanwhile.
  ["overflows: RETURNDATASIZE 2 SHL", affordMemory()],
  ["RETURNDATASIZE DUP1 0", load(OUT), "RETURNDATACOPY", addTo(OUT)], // back skip buffer size
  "@grown DUP3 DUP3 DUP6 ADD @grow JUMP",
  ["grown: DUP1", load(OUT), "SUB", store(OUT), "SWAP2 SWAP1 MLOAD ADD SWAP1"], // back at size
  ["DUP1 DUP3", load(OUT), copy(), "@received JUMP"],
];

/** Adds the contents of the `bytes` at `from` to those in a buffer. */
export const appending = (): Assembly => [
  ["append: DUP1 MLOAD DUP1", afford()], //               back buffer from size
  "@reserved DUP4 DUP1 MLOAD MLOAD DUP4 ADD 32 ADD @reserve JUMP",
  "reserved: SWAP2 MLOAD DUP1 MLOAD DUP4 DUP2 ADD DUP3 MSTORE", // back size from bytes length
  ["ADD 32 ADD SWAP1 32 ADD", copy(), "JUMP"],
];
