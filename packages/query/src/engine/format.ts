// What the client and the programs in ./evm agree on. All numbers are big-endian.
//
// A plan is the header, then:
//   entries  each distinct calldata: the number of its shape (1 byte), then its words. A word is a
//            length (0 to 32) and that many low bytes, or SHARED_WORD plus the position of such a word.
//   shapes   each distinct size (3 bytes) and selector (4)
//   targets  each distinct address (20)
//   groups   for the isolating program only: the number of calls in each group (2)
//   runs     the position of an entry (3) and the number of a target (2). That is one call, unless the
//            position has the GRID flag: then follow the numbers of rows (2) and columns (2).
//
// A reply is the marker, three numbers (the block, and the gas at the start and at the end), then a
// record for each call that was made. A record starts with a tag.

/** Starts every reply. An address without the program cannot give it: no input starts like this. */
export const MARKER_WORD = 0x6574686e;

/** Starts every plan, so that the program can tell a plan from a call that is meant for Multicall3. */
export const PLAN_WORD = 0x6574683f;

/** The fields of a plan's header, in order. Each has four bytes. */
export type HeaderField = (typeof HEADER_FIELDS)[number];

export const HEADER_FIELDS = [
  "planWord",
  /** The most bytes of records. */
  "replySize",
  /** The gas that each call gets at least... */
  "allowance",
  /** ...but no more than the gas at the start, shifted right by this. */
  "allowanceShift",
  /** Beyond that, a call gets the spare gas shifted right by this. */
  "spareShift",
  /** A call that uses more gas than this fails. 0 sets no limit. */
  "maxGas",
  /** The size of the largest calldata. */
  "largest",
  // Positions in the plan:
  "shapes",
  "targets",
  "groups",
  "runs",
  "end",
] as const;

export const HEADER_SIZE = 48;

/** A shift that leaves nothing. */
export const NO_SPARE = 256;

export const SHARED_WORD = 0x800000;

/** Flags on a run's position. What does not step along a row steps from row to row. */
export const GRID = 0x800000;
export const TARGET_STEPS = 0x400000;
export const ENTRY_STEPS = 0x200000;

// Tags. Up to 32: the call returned one word, and that many of its low bytes follow.

/** Within packed data, a word whose tag is above this has its bytes at the high end. */
export const HIGH_END = 32;
/** The size (3 bytes), then the data as packed words, counted from its end. One more on success. */
export const PACKED = 66;
/** The size (3 bytes), then the data as it is. One more on success. */
export const RAW = 68;
/** The call came near its allowance, or its data is too large for the page. */
export const IN_DOUBT = 70;
/** The call used more than `maxGas`. One more if it was also in doubt. */
export const OVER_MAX_GAS = 71;
/** The record before, once. Each step above this adds another time. */
export const REPEAT = 128;
