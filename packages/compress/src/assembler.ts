export * from "./evm/assembler.js";
