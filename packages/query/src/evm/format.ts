// What the client and the program agree on.
//
// The input is a list of presets, each 2 bytes for a word of memory and 6 for its value, and then
// the columns of the JavaScript arrays. The preset of `OUT`, which is word 0, comes last.
//
// The reply is the block number in 8 bytes and the share of the gas that was used in 2, and then
// events. An event starts with 9 bits for its kind and 7 for the size of the bytes that follow.

/** The kinds of event: the innermost open loop has ended, or starts a row after skipping some. */
export const CLOSE = 0;
export const ROW = 1;
/** The kinds from here on stand for nodes: a loop that opens, or a node that has a value. */
export const FIRST_NODE = 2;
export const SIZE_BITS = 7;
/** In place of a size: the real one follows, in 3 bytes. */
export const LONG = 127;
export const HEADER_SIZE = 10;
export const WHOLE_SHARE = 1024;

/** The highest value of a preset, which stands for no limit. */
export const UNLIMITED = 2 ** 48 - 1;

/** Past this, a page's reply or input costs more in memory gas and latency than a request saves. */
export const MAX_BYTES = 2 ** 18;

/** How a node turned out. The client works out all but the first by itself. */
export const FAILED = 1;
export const IN_DOUBT = 2;
/** Set in the state of a node that has been worked out. */
export const SETTLED = 4;

/** A shift that leaves nothing of the spare gas. */
export const NO_SPARE = 256;

// Words of memory. The program of a query takes its own from `FIRST_SLOT` on.
/** Where the next event goes, where the first went, and the last place where one may start. */
export const OUT = 0;
export const BASE = 32;
export const LIMIT = 64;
/** The end of the buffers for return data of dynamic types, which lie after the reply. */
export const HEAP = 96;
/** The loop to run, by its kind of event. With 0, it is the whole query. */
export const ENTRY = 128;
/** The gas that the page may use, and the gas left at which it stops. */
export const BUDGET = 160;
export const FLOOR = 192;
/** The gas that a call is given, and the most that it may use. */
export const ALLOWANCE = 224;
export const MAX_GAS = 256;
/** A call also gets the spare gas, shifted right by this. */
export const SPARE_SHIFT = 288;
/** Rows that start before this place in the reply are kept. */
export const KEEP = 320;
/** The statuses, ORed, of all that the list being sent has needed. */
export const LAPSES = 352;
/** The end of the return data being checked, and the bytes of it that have been claimed. */
export const END = 384;
export const CLAIMED = 416;
export const FIRST_SLOT = 448;
