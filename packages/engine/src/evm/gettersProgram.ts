// Multicall3's getters. Any other call burns its gas, and so is asked again of the real Multicall3.
import type { Assembly } from "@ethin/compress/assembler";
import { fromBytes } from "@ethin/primitives/Hex";
import { fromSignature } from "@ethin/primitives/Selector";

const GETTERS: Readonly<Record<string, Assembly>> = {
  "getEthBalance(address)": "4 CALLDATALOAD DUP1 160 SHR @other JUMPI BALANCE",
  "getBlockHash(uint256)": "4 CALLDATALOAD BLOCKHASH",
  "getLastBlockHash()": "1 NUMBER SUB BLOCKHASH",
  "getBlockNumber()": "NUMBER",
  "getCurrentBlockTimestamp()": "TIMESTAMP",
  "getCurrentBlockCoinbase()": "COINBASE",
  "getCurrentBlockDifficulty()": "PREVRANDAO",
  "getCurrentBlockGasLimit()": "GASLIMIT",
  "getBasefee()": "BASEFEE",
  "getChainId()": "CHAINID",
};

/** The selector plus the size of the calldata, so that data of another size matches nothing. */
const keyOf = (signature: string) =>
  Number(fromBytes(fromSignature(signature))) + (signature.endsWith("()") ? 4 : 36);

export const gettersProgram = (): Assembly => [
  "@reply 0 CALLDATALOAD 224 SHR CALLDATASIZE ADD", //                    reply key
  Object.keys(GETTERS).map((signature, i) => ["DUP1", keyOf(signature), `EQ @getter${i} JUMPI`]),
  "other: INVALID",
  Object.values(GETTERS).map((value, i) => [`getter${i}:`, value, "DUP3 JUMP"]),
  "reply: 0 MSTORE 32 0 RETURN",
];
