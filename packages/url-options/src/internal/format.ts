// The stable format. Users store these links for ever, so never change a value in this file.

/** A number is written in base 32, and this is added to every digit but its last. */
export const MORE = 32;

// Version 1, for maps with number keys:
//
//   link  = ["-" block] block     the first block holds the negative ids, without their sign
//   block = head length body      head = layout + 3 × (has a start) + 6 × (digits of length − 1)
export const GAPS = 0;
export const BITSET = 1;
export const COMPLEMENT = 2;
export const HAS_START = 3;
export const HEADS_PER_WIDTH = 6;
/** Heads from this one up belong to later versions. */
export const FIRST_RESERVED_HEAD = 30;
export const NEGATIVE_MARK = "-";

// Version 2, for maps with string keys:
//
//   link = "k" length {"-" key}   in a key, "_" and a number stand for a UTF-16 code unit
export const KEY_LIST_HEAD = "k";
export const KEY_MARK = "-";
export const ESCAPE = "_";

// The marked link, which `writeOptionsParam` wraps around either version:
//
//   marked = "0 " link [appended] check     the appended values are written as a link of version 2
//
// A URL shows the space as "+". Any other mark that needs no escaping is either in the alphabet or
// a valid separator, so some compatible link has it.
export const MARK = "0 ";
/** The largest prime that two letters or digits can hold. */
export const CHECK_MODULUS = 3833;
export const CHECK_BASE = 62;
export const CHECK_LENGTH = 2;
