// The page program for calls that were made before. It leaves out each bucket of records that has the
// digest which the client expects. ../encoding/format.ts describes its input and its reply.
import type { Assembly } from "@ethin/compress/assembler";
import { BUCKET_NUMBER_SIZE, DIGEST_SIZE, SALT_SIZE } from "../encoding/format.js";
import { blockNumber, closeReply, REPORT_ROOM, refuseCallbacks, writeReport } from "./frame.js";
import { makeCalls, setUp } from "./pageProgram.js";
import { field, firstRecord, forgetLastRecord, get, RETURNED, set, slotOf } from "./variables.js";

/** word → its first `size` bytes, as a number */
const leading = (size: number): Assembly => [256 - 8 * size, "SHR"];

/** offset → the word of the input that starts this far behind the plan */
const behindPlan = (): Assembly => [field("end"), "ADD CALLDATALOAD"];

/** out → out, after the number of a new bucket */
const openBucket = (): Assembly => [
  ["DUP1", set("bucketStart"), BUCKET_NUMBER_SIZE, "DUP2 MSTORE8"],
  [get("bucket"), 256 - 8 * BUCKET_NUMBER_SIZE, "SHL DUP2 1 ADD MSTORE"],
  [1 + BUCKET_NUMBER_SIZE, "ADD"],
  [0, behindPlan(), leading(1), set("bucketRowsLeft")],
  [forgetLastRecord(), 0, set("lastKey"), 0, set("repeatEnd")],
];

/** out → out, which is back at the bucket's start if the client knows it */
const closeBucket = (): Assembly => [
  [1, behindPlan(), leading(SALT_SIZE), "DUP2 MSTORE"],
  [get("bucketStart"), "DUP1 DUP3 SUB 32 ADD SWAP1 KECCAK256"], //            out hash
  ["DUP1", set("bucketHash"), leading(DIGEST_SIZE)], //                       out digest
  [get("bucket"), DIGEST_SIZE, "MUL", 1 + SALT_SIZE, "ADD", behindPlan()],
  [leading(DIGEST_SIZE), "XOR @closed JUMPI"], //                             out
  [64, slotOf("check"), "KECCAK256", set("check"), "POP", get("bucketStart")],
  ["closed: 1", get("bucket"), "ADD", set("bucket")],
];

export const changesProgram = (): Assembly => [
  [refuseCallbacks(), REPORT_ROOM, firstRecord(), "SUB", writeReport(blockNumber(RETURNED))],
  [setUp(), openBucket(), "@run JUMP"],
  ["done: 32 DUP2 MSTORE8", get("check"), "DUP2 1 ADD MSTORE 33 ADD"], //     out
  [firstRecord(), closeReply(), "RETURN"],
  makeCalls([
    [1, get("bucketRowsLeft"), "SUB DUP1", set("bucketRowsLeft"), "@step JUMPI"],
    [closeBucket(), openBucket()],
  ]),
];
