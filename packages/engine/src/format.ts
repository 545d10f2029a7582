// What the driver and every program agree on, a compiled query included. Numbers are big-endian.
//
// The input starts with the settings, and the rest is the program's own.
// The reply is the report, then the program's own records, then the gas that is left (6 bytes).

/** Starts every input, so that a program can tell it from a call that a contract makes to it. */
export const INPUT_MARK = 0x6574683e;

/** With this in place of the mark, a program's call to itself runs in a frame that is undone. */
export const UNDO_MARK = INPUT_MARK + 1;

/** The position of the instruction that ends any other call: INVALID, unless the driver sets STOP. */
export const CALLBACK_AT = 15;

/** The settings, in order. Each has four bytes. gas.ts gives their values. */
export const SETTINGS = [
  "mark",
  /** The most bytes of records. */
  "replySize",
  /** The most gas that the page may use. */
  "gasBudget",
  /** The gas that each call gets at least... */
  "minAllowance",
  /** ...but no more than the gas at the start, shifted right by this. */
  "minShift",
  /** Beyond that, a call gets the spare gas, shifted right by this. */
  "spareShift",
  /** An allowance is ample if it is at least the gas at the start, shifted right by this. */
  "ampleShift",
  /** A trial gets the least allowance, shifted right by this. */
  "trialShift",
  /** A call that uses more gas than this fails. 0 sets no limit. */
  "maxGas",
  /** A failure that used this much gas is in doubt, unless its allowance was ample. */
  "cheapFailure",
  /** 1 puts every failure in doubt. */
  "doubtsFailures",
] as const;

export type Setting = (typeof SETTINGS)[number];

export const SETTINGS_SIZE = 44;

/** Starts every reply. An address without the program cannot give it: no input starts like this. */
export const REPLY_MARK = 0x6574686e;

/**
 * Starts the reply of a program that has done all there is to do. Its report has only the block's number
 * and time, and no gas follows its records.
 */
export const BRIEF_REPLY_MARK = REPLY_MARK + 1;

/** The fields of the report, in order, with their sizes in bytes. */
export const REPORT = {
  mark: 4,
  origin: 20,
  number: 6,
  time: 6,
  /** Differs between two blocks of one number and time, unless they paid exactly the same tips. */
  fingerprint: 8,
  startGas: 6,
} as const;

export const REPORT_SIZE = 50;
export const BRIEF_REPORT_SIZE = 16;
export const END_GAS_SIZE = 6;

/** Requests are put together as hex digits without `0x`. */
export const toDigits = (value: number, size: number) => value.toString(16).padStart(2 * size, "0");

export const toQuantity = (value: number | bigint) => `0x${value.toString(16)}` as const;
