import type { Revert } from "@ethin/abi";
import type { ReplacementReason } from "@ethin/contract";
import type { Receipt } from "@ethin/jsonrpc";
import { errorToJson } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import * as Data from "effect/Data";

/** Effect's own `toJSON` keeps bigints, which `JSON.stringify` refuses. */
const TaggedError = ((tag: string) =>
  class extends Data.TaggedError(tag) {
    override toJSON() {
      return errorToJson(this);
    }
  }) as unknown as typeof Data.TaggedError;

interface ErrorFields {
  readonly message: string;
  readonly cause?: unknown;
}

interface RequestFailure extends ErrorFields {
  readonly method?: string | undefined;
  /** The HTTP status, where one is known. */
  readonly status?: number | undefined;
  /** How many milliseconds the server or the limiter asks to wait, where it says. */
  readonly retryAfter?: number | undefined;
}

interface ContractFailure extends ErrorFields {
  /** The contract, checksummed. */
  readonly address: string;
  /** Missing when the failure is not about one function. */
  readonly functionName?: string | undefined;
  readonly args?: readonly unknown[] | undefined;
  /** The decoded revert as text, or else what went wrong. */
  readonly reason: string;
  /** The decoded revert, if the call reverted. */
  readonly revert?: Revert | undefined;
  /** The revert data, if the call reverted. */
  readonly data?: Hex | undefined;
  /** 4001 if the user said no in the wallet. */
  readonly code?: 4001 | undefined;
}

/** No JSON-RPC answer arrived, or none in time. The request may or may not have run. */
export class TransportError extends /* @__PURE__ */ TaggedError("TransportError")<RequestFailure> {}

/**
 * The provider answered with an error, or with a result that cannot be read. Arguments that cannot be
 * encoded get code -32602, as they would from a node, and nothing is sent.
 */
export class ProviderResponseError extends /* @__PURE__ */ TaggedError("ProviderResponseError")<
  RequestFailure & {
    /** The JSON-RPC or EIP-1193 code. Every revert has 3. */
    readonly code: number;
    /** The `data` of the server's error: for a revert, its hex. */
    readonly data?: unknown;
  }
> {}

/** A limiter or the server refused the request for now. It has not run. */
export class RateLimitError extends /* @__PURE__ */ TaggedError("RateLimitError")<
  RequestFailure & {
    /** `*` for a limiter that was given no method. */
    readonly method: string;
  }
> {}

/** How any request can fail. */
export type RequestError = TransportError | ProviderResponseError | RateLimitError;

/** A read or a simulation reverted, or its address, ABI, arguments or result are wrong. */
export class ContractCallError extends /* @__PURE__ */ TaggedError(
  "ContractCallError",
)<ContractFailure> {}

/** A write would revert, its arguments are wrong, or the node refused it. */
export class ContractWriteError extends /* @__PURE__ */ TaggedError(
  "ContractWriteError",
)<ContractFailure> {}

/** A signer has no account, or was given a key or a transaction that it cannot use. */
export class SignerError extends /* @__PURE__ */ TaggedError("SignerError")<
  ErrorFields & {
    /** Set when the transaction may have been sent. Watch this hash before sending it again. */
    readonly hash?: Hash | undefined;
    /** Set when nothing was sent, because this payment may repeat that one, or has its `key`. */
    readonly earlierHash?: Hash | undefined;
    /** The nonce of that transaction, or of an earlier one that holds it up. */
    readonly nonce?: bigint | undefined;
    /** 4001 if the user said no to a signer of your own. */
    readonly code?: 4001 | undefined;
  }
> {}

/** A transaction reverted or was not confirmed in time, or the hash or an option is invalid. */
export class WaitForTransactionReceiptError extends /* @__PURE__ */ TaggedError(
  "WaitForTransactionReceiptError",
)<
  ErrorFields & {
    /** A `ReplacementReason` means that another transaction took the nonce. */
    readonly reason: "reverted" | "timeout" | "invalid" | ReplacementReason;
    /** As it was given. */
    readonly hash: Hash | string;
    /** Set when it reverted. After a replacement, the replacement's receipt. */
    readonly receipt?: Receipt | undefined;
  }
> {}

/** The registry has no contract of that name. */
export class ContractNotFoundError extends /* @__PURE__ */ TaggedError("ContractNotFoundError")<
  ErrorFields & { readonly contractName: string }
> {}

/** No explorer has the source of the contract, or of the implementation behind it. */
export class ContractNotVerifiedError extends /* @__PURE__ */ TaggedError(
  "ContractNotVerifiedError",
)<ErrorFields & { readonly address: string; readonly chainId: bigint }> {}

/** An explorer failed or refused, or could not be asked. */
export class ExplorerError extends /* @__PURE__ */ TaggedError("ExplorerError")<ErrorFields> {}

/** A setting is wrong. `RateLimiter.make` fails with it, and functions that make a layer throw it. */
export class InvalidOptionError extends /* @__PURE__ */ TaggedError(
  "InvalidOptionError",
)<ErrorFields> {}
