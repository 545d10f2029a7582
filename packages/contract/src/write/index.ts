export {
  providerSigner,
  type Signer,
  SignerError,
  type TransactionOptions,
  type TransactionRequest,
} from "./Signer.js";
export * from "./waitForReceipt.js";
export {
  type SimulateOptions,
  type Simulation,
  simulateContract,
  type WriteOptions,
  writeContract,
} from "./write.js";
