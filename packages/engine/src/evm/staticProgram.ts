// Makes a list of static calls, for the reads that a query's own program left to the client.
// A write ends a static call just as a lack of gas does. So a call that burned its gas is made again as
// an ordinary one, in a frame that is undone. If it succeeds there, it writes.
import type { Assembly } from "@ethin/compress/assembler";
import { CALL_HEAD, RAW, WROTE } from "../encoding/format.js";
import { SETTINGS_SIZE, UNDO_MARK } from "../format.js";
import {
  blockNumber,
  closeReply,
  isUndone,
  load,
  REPORT_ROOM,
  refuseCallbacks,
  setting,
  store,
  writeReport,
} from "./frame.js";
import {
  ALLOWANCE,
  FIRST_FREE_SLOT,
  IS_IN_DOUBT,
  isScant,
  judgeCall,
  STOP_GAS,
  setAllowance,
  setUpGas,
  TRIAL,
  tryCall,
} from "./gas.js";
import { tagOfVerdict } from "./record.js";

/** The word of memory that holds the end of the records. */
const OUT = 0;
const FIRST_RECORD = FIRST_FREE_SLOT + REPORT_ROOM;

/** Gas kept back for copying a call's data and for the reply. */
const RESERVE = 50_000;

/** The input of the undone frame is the mark and the target, and then the data. */
const PROBE_HEAD = 24;

/** size data target → 1 if an ordinary call succeeds, with no more gas than the static one burned */
const succeedsIfItMayWrite = (): Assembly => [
  [UNDO_MARK, "160 SHL OR", load(OUT), "MSTORE"], //                          size data
  ["0 0 DUP4", PROBE_HEAD, "ADD", PROBE_HEAD, "DUP5 SUB 0 ADDRESS"],
  [load(TRIAL), "DUP1 ISZERO", load(ALLOWANCE), "MUL ADD CALL POP POP POP RETURNDATASIZE"],
];

const probe = (): Assembly => [
  ["CALLDATASIZE 0 0 CALLDATACOPY 0 0", PROBE_HEAD, "CALLDATASIZE SUB", PROBE_HEAD],
  "0 4 CALLDATALOAD 96 SHR GAS CALL 0 REVERT", //                             one byte if it succeeded
];

export const staticProgram = (): Assembly => [
  [refuseCallbacks(), isUndone(), "@probe JUMPI", FIRST_FREE_SLOT, writeReport(blockNumber(OUT))],
  [RESERVE, setUpGas(), FIRST_RECORD, store(OUT), SETTINGS_SIZE], //          at
  // The longest data that is kept takes a quarter of the reply.
  ["next: DUP1 CALLDATASIZE EQ", setting("replySize"), "3 MUL 2 SHR", FIRST_RECORD, "ADD"],
  [load(OUT), "GT OR @stop JUMPI GAS DUP1", load(STOP_GAS), "GT @stop JUMPI", setAllowance()],
  ["DUP1 20 ADD CALLDATALOAD 232 SHR", load(OUT), "32 ADD"], //               at size data
  ["DUP2 DUP4", CALL_HEAD, "ADD DUP3 CALLDATACOPY DUP3 CALLDATALOAD 96 SHR"], // at size data target
  ["SWAP3 DUP3 ADD", CALL_HEAD, "ADD SWAP3"],
  [load(TRIAL), "ISZERO @call JUMPI", tryCall(), "ISZERO @call JUMPI"],
  [0, IS_IN_DOUBT, "@unbelieved JUMP"],

  ["call: GAS 0 0 DUP6 DUP6 DUP6", load(ALLOWANCE), "STATICCALL SWAP1 GAS SWAP1 SUB", judgeCall()],
  ["DUP3 ADDRESS EQ OR RETURNDATASIZE 2 SHL", setting("replySize"), "LT OR"], // … success verdict
  ["DUP1", IS_IN_DOUBT, "EQ", isScant(), "AND @stop JUMPI DUP1 @unbelieved JUMPI POP"],
  [RAW, "ADD 24 SHL RETURNDATASIZE OR 224 SHL", load(OUT), "MSTORE POP POP POP"], // at
  ["RETURNDATASIZE 0", load(OUT), "4 ADD RETURNDATACOPY RETURNDATASIZE 4 ADD @recorded JUMP"],

  ["unbelieved:", tagOfVerdict(), "SWAP3 SWAP2 SWAP1"], //                    at tag size data target
  "DUP4 1 AND @burned JUMPI POP POP POP @tagged JUMP",
  ["burned:", succeedsIfItMayWrite(), "ISZERO @tagged JUMPI POP", WROTE],
  ["tagged:", load(OUT), "MSTORE8 1"], //                                     at recordSize
  ["recorded:", load(OUT), "ADD", store(OUT), "@next JUMP"],

  ["stop:", load(OUT), FIRST_RECORD, closeReply(), "RETURN"],
  ["probe:", probe()],
];
