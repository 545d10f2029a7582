// What the client and the program agree on.
//
// After the driver's settings, the input is a list of presets, each 2 bytes for a word of memory and 6
// for its value, and then the columns of the JavaScript arrays. The preset of `OUT`, which is word 0,
// comes last.
//
// The records of the reply are events. An event starts with 9 bits for its kind and 7 for the size of
// the bytes that follow.

/** The kinds of event: the innermost open loop has ended, or starts a row after skipping some. */
export const CLOSE = 0;
export const ROW = 1;
/** The kinds from here on stand for nodes: a loop that opens, or a node that has a value. */
export const FIRST_NODE = 2;
export const SIZE_BITS = 7;
/** In place of a size: the real one follows, in 3 bytes. */
export const LONG = 127;

/** How a node turned out. The client works out all but the first by itself. */
export const FAILED = 1;
export const DOUBT_BIT = 2;
/** Set in the state of a node that has been worked out. */
export const SETTLED = 4;

// Words of memory. The gas rule has the six after `OUT`, and a query's nodes those from `FIRST_SLOT` on.
/** Where the next event goes, where the first went, and the last place where one may start. */
export const OUT = 0;
export const BASE = 224;
export const LIMIT = 256;
/** The end of the buffers for return data of dynamic types, which lie after the reply. */
export const HEAP = 288;
/** The loop to run, by its kind of event. With 0, it is the whole query. */
export const ENTRY = 320;
/** The gas left at which the page stops, for work other than a call. */
export const FLOOR = 352;
/** A call that succeeds with less gas than this needs no further look. */
export const EASY_GAS = 384;
/** Rows that start before this place in the reply are kept. */
export const KEEP = 416;
/** The statuses, ORed, of all that the list being sent has needed. */
export const STATUSES = 448;
/** The end of the return data being checked, and the bytes of it that have been claimed. */
export const END = 480;
export const CLAIMED = 512;
export const FIRST_SLOT = 544;
