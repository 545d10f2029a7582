// The program that makes the calls which a query's own program left to the client.
//
// The input is a list of calls, each its target, 3 bytes for a size, and its calldata. The reply has
// a record for each call that the page got to: its flags, 3 bytes for a size, and what it returned.
import { assemble } from "@ethin/compress/assembler";
import { marker } from "../engine.js";
import { toNumeric } from "../graph/words.js";
import { UNLIMITED } from "./format.js";
import { load, store } from "./runtime.js";

/** The flags of a record. */
export const SUCCEEDED = 1;
export const DOUBTFUL = 2;
export const TOO_DEAR = 4;
export const WRITES = 8;

export const CALL_HEAD = 23;
export const RECORD_HEAD = 4;

// Words of memory: the gas left at which the page ends, and the gas that a call is given.
const FLOOR = 0;
const ALLOWANCE = 32;
const RECORDS = 96;

const bounded = (gas: number) => Math.min(Math.floor(gas), UNLIMITED);

/**
 * A write ends a static call just as a lack of gas does. So a call that burned its gas is made again
 * as an ordinary one, with less gas and in a frame that is undone. If it succeeds there, it writes.
 */
export function staticCalls(reply: number, gas: number, allowance: number, maxGas: number) {
  const source = [
    "CALLER ADDRESS EQ @probe JUMPI",
    [bounded(gas), "GAS DUP2 DUP2 LT @budget JUMPI SWAP1"], //           budget
    ["budget: DUP1 2 SHR", bounded(allowance), "DUP2 DUP2 LT @share JUMPI SWAP1"],
    ["share: DUP1", store(ALLOWANCE), "DUP1 ADD DUP3 4 SHR ADD"], //     budget _ reserve
    ["DUP3 GAS SUB ADD", store(FLOOR), 0, RECORDS], //                   at out
    ["next: DUP2 CALLDATASIZE GT ISZERO GAS", load(FLOOR), "GT OR"],
    ["DUP2", (reply >> 2) * 3, "LT OR @stop JUMPI"],
    ["DUP2 20 ADD CALLDATALOAD 232 SHR", CALL_HEAD, "ADD"], //           at out size
    "DUP1 DUP4 DUP4 CALLDATACOPY SWAP2 DUP3 ADD SWAP2",
    ["GAS 0 0", CALL_HEAD, "DUP5 SUB DUP6", CALL_HEAD, "ADD DUP7 MLOAD 96 SHR"],
    [load(ALLOWANCE), "STATICCALL SWAP1 GAS SWAP1 SUB"], //              at out size flags used
    ["DUP1", bounded(maxGas), "LT", TOO_DEAR, "MUL"],
    ["SWAP1 3 MUL", load(ALLOWANCE), "LT"], //                           at out size flags tooDear isNear
    ["DUP5 MLOAD 96 SHR ADDRESS EQ OR", DOUBTFUL, "MUL OR OR"], //       at out size flags
    ["DUP1", SUCCEEDED | DOUBTFUL, "AND", DOUBTFUL, "XOR @record JUMPI"],
    ["0 0 DUP4 DUP6 0 ADDRESS", load(ALLOWANCE), "CALL POP RETURNDATASIZE", WRITES, "MUL OR"],
    ["record: SWAP1 POP RETURNDATASIZE", reply >> 2, "LT"], //           at out flags isLong
    ["SWAP1 DUP2", DOUBTFUL, "MUL OR 24 SHL"],
    "SWAP1 ISZERO RETURNDATASIZE MUL SWAP1", //                          at out size flags
    ["DUP2 OR 224 SHL DUP3 MSTORE SWAP1", RECORD_HEAD, "ADD"], //        at size out
    "DUP2 0 DUP3 RETURNDATACOPY ADD @next JUMP",
    ["stop:", toNumeric(marker()), store(RECORDS - 32), RECORDS - 4, "DUP1 SWAP2 SUB SWAP1 RETURN"],
    ["probe: CALLDATASIZE 0 0 CALLDATACOPY 0 0", CALL_HEAD, "CALLDATASIZE SUB", CALL_HEAD],
    "0 0 MLOAD 96 SHR GAS CALL 0 REVERT", //                             one byte if it succeeded
  ];
  return assemble(source, { evmVersion: "paris" });
}
