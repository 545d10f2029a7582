// Pieces of assembly that the engine's programs share. In stack comments, the top is on the right.
import type { Assembly } from "@ethin/compress/assembler";
import { HEADER_FIELDS, type HeaderField, MARKER_WORD, PLAN_WORD } from "../format.js";

/** The page program's variables, a word of memory each. */
const VARIABLES = [
  /** The first word that the last call returned. */
  "word",
  /** The word of the last one-word record. */
  "lastWord",
  /** What the last record was: 1 for one word, the hash of other data, 0 for none. */
  "lastKey",
  /** With less gas than this, the page stops. */
  "minGas",
  "allowance",
  "spareShift",
  /** A call that used less gas than this is neither in doubt nor over the limit. */
  "easyGas",
  /** Records start below this position. */
  "outLimit",
  "shapes",
  "targetStep",
  "entrySteps",
  /** The entry of the whole row, or 0 when entries step along it. */
  "fixedEntry",
  "rowTarget",
  "rowEntry",
  "rowsLeft",
  "columns",
  "nextRun",
  /** The end of the last REPEAT record. */
  "repeatEnd",
  "startGas",
  // The isolating program carries these from one frame to the next.
  "nextGroup",
  "callsLeft",
  "target",
  "entry",
  "columnsLeft",
  "hasMore",
] as const;

export type Variable = (typeof VARIABLES)[number];

export const slotOf = (name: Variable) => 32 * VARIABLES.indexOf(name);
export const get = (name: Variable): Assembly => [slotOf(name), "MLOAD"];
export const set = (name: Variable): Assembly => [slotOf(name), "MSTORE"];

/** Where each call's data is built. Records follow it, after a word for the reply's header. */
export const CALLDATA = 32 * VARIABLES.length + 32;

export const field = (name: HeaderField): Assembly => [
  4 * HEADER_FIELDS.indexOf(name),
  "CALLDATALOAD 224 SHR",
];

/** The position of the first record. */
export const firstRecord = (): Assembly => [field("largest"), CALLDATA + 64, "ADD"];

/** Any other call is one that a target makes to Multicall3. Burning its gas puts it in doubt. */
export const acceptOnlyPlans = (): Assembly => [
  [field("planWord"), PLAN_WORD, "EQ @accepted JUMPI INVALID"],
  "accepted:",
];

/** a b → the smaller */
export const min = (): Assembly => "DUP2 DUP2 GT DUP3 DUP3 XOR MUL XOR SWAP1 POP";

/** x → x b, where b counts the bytes below the highest one that is not zero. A binary search. */
export const findTopByte = (): Assembly => [
  ["DUP1", 2n ** 128n - 1n, "LT 7 SHL"], //                              x bits
  [6, 5, 4, 3].map((n) => ["DUP2 DUP2 SHR", 2n ** BigInt(2 ** n) - 1n, "LT", n, "SHL OR"]),
  "3 SHR",
];

/** end first startGas → returns the records from `first` to `end`, after the reply's header. */
export const reply = (): Assembly => [
  "64 SHL GAS OR NUMBER 128 SHL OR",
  [MARKER_WORD, "192 SHL OR"], //                                        end first header
  "32 DUP3 SUB MSTORE",
  "28 SWAP1 SUB DUP1 SWAP2 SUB SWAP1 RETURN",
];
