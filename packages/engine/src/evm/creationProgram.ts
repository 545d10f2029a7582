// Creation code that deploys a program, calls it and returns its reply. It is followed by the size of
// the program (2 bytes), the program, and the program's input.
import { type Assembly, assemble } from "@ethin/compress/assembler";

/** The node charges for the reply as for deployed code: 200 gas for each of up to 24,576 bytes. */
const DEPOSIT = 5_000_000;

export function creationProgram(): Assembly {
  const deployer = assemble(
    [
      "@code+3 DUP1 CODESIZE SUB", //                                     start size
      "DUP1 SWAP2 0 CODECOPY 0 RETURN code:",
    ],
    { evmVersion: "paris" },
  );
  return [
    "@deployer+1 DUP1 CODESIZE SUB DUP1 SWAP2 0 CODECOPY", //             end
    [deployer.length, "MLOAD 240 SHR", deployer.length + 2, "ADD"], //    end input
    "0 0 DUP3 DUP5 SUB DUP4 0", //                                        … the arguments of CALL
    "DUP2 0 0 CREATE", //                                                 … program
    // On a low gas cap, half of the gas is kept for the deposit.
    ["GAS 1 SHR DUP1", DEPOSIT, "GT @call JUMPI POP", DEPOSIT],
    "call: GAS SUB CALL @reply JUMPI INVALID",
    "reply: RETURNDATASIZE 0 0 RETURNDATACOPY RETURNDATASIZE 0 RETURN",
    ["deployer:", deployer],
  ];
}
