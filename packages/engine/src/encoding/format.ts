// What the client and the programs for lists of calls agree on.
//
// A plan follows the settings. It is its header, then:
//   entries  each distinct calldata: FIRST_SHAPE plus the number of its shape (1 byte), then its words.
//            A word is a length (0 to 32) and that many low bytes, or SHARED_WORD plus the position of
//            such a word. An entry of the first shape starts with its first length, if it has one.
//   shapes   each distinct size (3 bytes) and selector (4)
//   targets  each distinct address (20)
//   groups   for the isolating program only: the number of calls in each group (2)
//   runs     the position of an entry (3) and the number of a target (2). That is one call, unless the
//            position has the GRID flag: then follow the numbers of rows (2) and columns (2).
//
// The short and the static program take a plain list in its place: for each call, the target (20 bytes),
// the size (3) and the data.
//
// A reply has a record for each call that was made. A record starts with a tag.

/** The fields of a plan's header, in order. Each has four bytes. */
export const PLAN_FIELDS = [
  /** The size of the largest calldata. */
  "largest",
  // Positions in the input:
  "shapes",
  "targets",
  "groups",
  "runs",
  "end",
] as const;

/** Where the entries start: after the settings and the header. */
export const FIRST_ENTRY = 68;

/** Above every length of a word, so that an entry's first byte shows which of the two it is. */
export const FIRST_SHAPE = 33;

export const SHARED_WORD = 0x800000;

/** Flags on a run's position. What does not step along a row steps from row to row. */
export const GRID = 0x800000;
export const TARGET_STEPS = 0x400000;
export const ENTRY_STEPS = 0x200000;

/** The bytes of a listed call before its data. */
export const CALL_HEAD = 23;

/** In place of the settings, the short program takes the share of its gas to keep, in 48ths. */
export const WHOLE_SHARE = 48;

// Tags. Up to 32: the call returned one word, and that many of its low bytes follow.

/** Within packed data, a word whose tag is above this has its bytes at the high end. */
export const HIGH_END = 32;
/** The size (3 bytes), then the data as packed words, counted from its end. One more on success. */
export const PACKED = 66;
/** The size (3 bytes), then the data as it is. One more on success. */
export const RAW = 68;
/** The call is in doubt, or its data is too large for the page. One more if it failed silently. */
export const DOUBT = 70;
/** The call used more than `maxGas`. One more if it failed silently. */
export const OVER_MAX_GAS = 72;
/** The call tried to write, in the static program. */
export const WROTE = 74;
/** The record before, once. Each step above this adds another time. */
export const REPEAT = 128;

// The changes program returns only the buckets of rows that differ from what the client knows.
//
// Its plan is followed by the number of rows in a bucket (1 byte), a salt, and a digest for each bucket.
// A bucket is its number, as the record of a word of two bytes, and then its rows' records. None of
// these repeats a record outside the bucket. Its hash is that of those bytes and the salt, as one word,
// and its digest is the start of that hash.
//
// The reply has each bucket with another digest, then the one that was not finished, which may have no
// rows, and then the check, as the record of a whole word. The check starts as zero, and each bucket that
// is left out makes it the hash of itself and the bucket's hash. So a digest can be short: one that
// agrees by chance spoils the check.

export const SALT_SIZE = 4;
export const DIGEST_SIZE = 2;
export const BUCKET_NUMBER_SIZE = 2;
