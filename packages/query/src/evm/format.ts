// What the client and the program agree on.
//
// After the driver's settings, the input has 3 bytes that say where its presets start, the digests of a
// live query, the columns of the JavaScript arrays, and the presets. A preset is 2 bytes for a word of
// memory, 1 for the size of its value, and the value.
//
// The records of the reply are events. The top bit of an event says that it starts the next row of the
// innermost open loop. The rest of its first byte is one of:
// - a size, for the value that the rows of that loop mostly consist of;
// - a mark, which has no content;
// - the start of a header of two bytes, which holds a kind and a size.

export const STARTS_ROW = 0x80;
/** In place of a size: the real one follows, in 3 bytes. */
export const LONG = 33;
export const SIZES = LONG + 1;

/** The marks. The innermost open loop has ended. */
export const CLOSE = 34;
/** It only starts a row that has nothing else to say. */
export const EMPTY = 35;
/** The loop's state leaves this row out, so the client has to add it. */
export const UNCOUNTED = 36;
/** The loop cannot get past this row, and has ended early. */
export const HALT = 37;

const FIRST_HEADER = 38 << 8;
export const MAX_KINDS = /* @__PURE__ */ Math.floor(((STARTS_ROW << 8) - FIRST_HEADER) / SIZES);
export const headerOf = (kind: number) => FIRST_HEADER + kind * SIZES;
export const kindIn = (header: number) => Math.floor((header - FIRST_HEADER) / SIZES);

/** The most bytes that an event with a word takes. */
export const WORD_EVENT_SIZE = 34;

/** How a node turned out, unless it succeeded. The client works such a node out by itself. */
export const FAILED = 1;
export const IN_DOUBT = 2;
/** Set in the state of a node that has been worked out. */
export const SETTLED = 4;

// Memory holds these words, then those of the query's nodes, then the buffers for values of dynamic
// size, and then the reply. The gas rule has the six words after `OUT`.

/** Where the next event goes, where the first went, and the last place where one may start. */
export const OUT = 0;
export const BASE = 224;
export const LIMIT = 256;
/** The top bit, from the start of a row until an event has announced it. */
export const NEW_ROW = 288;
/** The loop to run, by its number. With 0, it is the whole query. */
export const ENTRY = 320;
/** The gas left at which the page stops, for work other than a call. */
export const FLOOR = 352;
/** A call that succeeds with less gas than this needs no further look. */
export const EASY_GAS = 384;
/** Counts the reasons to keep a row. One during which it stays the same is taken back. */
export const KEPT = 416;
/** Counts the failures, doubts and other rows that the client has to look into. */
export const TROUBLES = 448;
/** The statuses, ORed, of all that the list being sent has needed. */
export const STATUSES = 480;
/** The end of the data being checked, and the bytes of it that have been claimed. */
export const END = 512;
export const CLAIMED = 544;
/** The number of the index of the innermost running loop. */
export const RUNNING = 576;
/** The state that calls would see: 0 for the chain's own, or the number of a simulated one. */
export const WORLD = 608;
export const FIRST_SLOT = 640;

/** The `WORLD` of a page in which contracts have lost their code, so that their storage can be read. */
export const WITHOUT_CODE = 0xffffff;
