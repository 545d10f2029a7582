/** The oldest fork that code must run on: `shanghai` has no MCOPY, and `paris` no PUSH0 either. */
export type EvmVersion = "cancun" | "shanghai" | "paris";

/** Runs of consecutive opcodes, by the first of each. */
const RUNS = {
  0: "STOP ADD MUL SUB DIV SDIV MOD SMOD ADDMOD MULMOD EXP SIGNEXTEND",
  16: "LT GT SLT SGT EQ ISZERO AND OR XOR NOT BYTE SHL SHR SAR",
  32: "KECCAK256",
  48: "ADDRESS BALANCE ORIGIN CALLER CALLVALUE CALLDATALOAD CALLDATASIZE CALLDATACOPY CODESIZE CODECOPY GASPRICE EXTCODESIZE EXTCODECOPY RETURNDATASIZE RETURNDATACOPY EXTCODEHASH",
  64: "BLOCKHASH COINBASE TIMESTAMP NUMBER PREVRANDAO GASLIMIT CHAINID SELFBALANCE BASEFEE BLOBHASH BLOBBASEFEE",
  80: "POP MLOAD MSTORE MSTORE8 SLOAD SSTORE JUMP JUMPI PC MSIZE GAS JUMPDEST TLOAD TSTORE MCOPY PUSH0",
  160: "LOG0 LOG1 LOG2 LOG3 LOG4",
  240: "CREATE CALL CALLCODE RETURN DELEGATECALL CREATE2",
  250: "STATICCALL",
  253: "REVERT INVALID SELFDESTRUCT",
};

function listOpcodes(): Map<string, number> {
  const opcodes = new Map<string, number>();
  for (const [first, names] of Object.entries(RUNS)) {
    for (const [i, name] of names.split(" ").entries()) opcodes.set(name, Number(first) + i);
  }
  for (let n = 1; n <= 16; n++) opcodes.set(`DUP${n}`, 0x7f + n).set(`SWAP${n}`, 0x8f + n);
  return opcodes;
}

let opcodes: Map<string, number> | undefined;

/** The byte of an instruction, if that fork has it. */
export function findOpcode(name: string, evmVersion: EvmVersion): number | undefined {
  opcodes ??= listOpcodes();
  const tooNew = evmVersion !== "cancun" && /^(BLOB|TLOAD|TSTORE|MCOPY)/.test(name);
  return tooNew ? undefined : opcodes.get(name);
}
