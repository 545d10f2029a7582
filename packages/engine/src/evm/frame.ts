// How every program starts and ends. In stack comments, the top is on the right.
import type { Assembly } from "@ethin/compress/assembler";
import {
  BRIEF_REPLY_MARK,
  BRIEF_REPORT_SIZE,
  END_GAS_SIZE,
  INPUT_MARK,
  REPLY_MARK,
  REPORT,
  REPORT_SIZE,
  SETTINGS,
  type Setting,
} from "../format.js";

/** Arbitrum's precompile ArbSys, and the selector of its `arbBlockNumber()`. */
const ARB_SYS = 100;
const ARB_BLOCK_NUMBER = 0xa3b1b31d;

/** The memory that writing the report overwrites before the first record. */
export const REPORT_ROOM = REPORT_SIZE + 32 - REPORT.mark;

export const load = (slot: number): Assembly => [slot, "MLOAD"];
export const store = (slot: number): Assembly => [slot, "MSTORE"];

/** → the four bytes of the input at this position */
export const inputAt = (position: number): Assembly => [position, "CALLDATALOAD 224 SHR"];

export const setting = (name: Setting) => inputAt(4 * SETTINGS.indexOf(name));

/** a b → the smaller */
export const min = (): Assembly => "DUP2 DUP2 GT DUP3 DUP3 XOR MUL XOR SWAP1 POP";

/** a b → the larger, of two signed numbers */
export const signedMax = (): Assembly => "DUP2 DUP2 SLT DUP3 DUP3 XOR MUL XOR SWAP1 POP";

/** Ends any call that is not the driver's or the program's own. Its INVALID is at `CALLBACK_AT`. */
export const refuseCallbacks = (): Assembly => [
  ["0 CALLDATALOAD 225 SHR", INPUT_MARK >> 1, "EQ @accepted JUMPI INVALID"],
  "accepted:",
];

/** → 1 if the input starts with `UNDO_MARK`, and else 0 */
export const isUndone = (): Assembly => "0 CALLDATALOAD 224 SHR 1 AND";

/** → the block's number, also on Arbitrum, where NUMBER is Ethereum's. It overwrites `scratch`. */
export const blockNumber = (scratch: number): Assembly => [
  [ARB_BLOCK_NUMBER, store(scratch), 32, scratch, 4, scratch + 28, ARB_SYS, "10000 STATICCALL"],
  "RETURNDATASIZE 32 EQ AND", //                                          isArbitrum
  [load(scratch), "NUMBER XOR MUL NUMBER XOR"],
];

/**
 * start → writes the report, `REPORT_ROOM` before the first record, from `start` on. It comes before
 * any call, since a call could change the balance of the coinbase.
 */
export function writeReport(number: Assembly): Assembly {
  const values: Record<keyof typeof REPORT, Assembly> = {
    mark: REPLY_MARK,
    origin: "ORIGIN",
    number,
    time: "TIMESTAMP",
    fingerprint: "1 NUMBER SUB BLOCKHASH COINBASE BALANCE XOR PREVRANDAO XOR",
    startGas: "GAS",
  };
  let offset = REPORT_SIZE - REPORT.mark;
  // From the last field to the first, so that each word covers the high bytes of the one before.
  const fields = Object.entries(REPORT).reverse() as [keyof typeof REPORT, number][];
  const writes = fields.map(([name, size]) => {
    const write = [values[name], offset > 0 ? ["DUP2", offset, "ADD"] : "SWAP1", "MSTORE"];
    offset -= size;
    return write;
  });
  return writes;
}

/** end first → size start, of the whole reply around the records from `first` to `end` */
export const closeReply = (): Assembly => [
  ["GAS", 256 - 8 * END_GAS_SIZE, "SHL DUP3 MSTORE"],
  [REPORT_SIZE, "SWAP1 SUB DUP1 SWAP2 SUB", END_GAS_SIZE, "ADD SWAP1"],
];

/** end first → size start, of a brief reply. It takes the number and the time from the full report. */
export const closeBriefReply = (): Assembly => [
  [REPORT_SIZE - REPORT.mark - REPORT.origin, "DUP2 SUB MLOAD 160 SHR"],
  [BRIEF_REPLY_MARK, "96 SHL OR 32 DUP3 SUB MSTORE"],
  [BRIEF_REPORT_SIZE, "SWAP1 SUB DUP1 SWAP2 SUB SWAP1"],
];
