export * from "./messages/sign.js";
export * from "./messages/verify.js";
export {
  ReceiptTimeoutError,
  type ReplacementReason,
  type TimeoutReason,
  TransactionReplacedError,
  TransactionRevertedError,
} from "./receipt/errors.js";
export * from "./receipt/waitForReceipt.js";
export type * from "./typedData.js";
export * from "./write/deploy.js";
export { NonceGapError, SignerError, StuckNonceError, UncertainSendError } from "./write/errors.js";
export type { SignerOptions, ViemSignerOption } from "./write/options.js";
export { providerSigner, type Signer, walletSigner } from "./write/Signer.js";
export * from "./write/send.js";
export type { TransactionOptions, TransactionRequest } from "./write/transaction.js";
export * from "./write/write.js";
