// Which tagged error a failure of contract work becomes.
import { type AddressLike, ContractError } from "@ethin/contract";
import { RpcError } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { describeValue, EthinError } from "@ethin/primitives/Errors";
import {
  ContractCallError,
  ContractWriteError,
  type RateLimitError,
  type RequestError,
  SignerError,
  type TransportError,
} from "../errors/classes.js";
import { describe, invalidParams, isUndelivered, toRequestError } from "../errors/convert.js";

/** How a read can fail. */
export type ReadError = ContractCallError | TransportError | RateLimitError;

/** How a write can fail. */
export type WriteError = ContractWriteError | SignerError | TransportError | RateLimitError;

function fieldsOf(thrown: unknown, target: AddressLike | undefined) {
  const described = describe(thrown);
  if (thrown instanceof ContractError) {
    const { address, functionName, args, reason, revert, data } = thrown;
    return { ...described, address, functionName, args, reason, revert, data };
  }
  const address = Address.isValid(target)
    ? Address.toChecksummed(Address.from(target as AddressLike))
    : describeValue(target);
  return { ...described, address, reason: described.message };
}

export const toCallError = (thrown: unknown, target?: AddressLike) =>
  new ContractCallError(fieldsOf(thrown, target));

export const toReadError = (thrown: unknown, failure: unknown): ReadError =>
  isUndelivered(failure) ? failure : toCallError(thrown);

/** How a multicall or a query fails as a whole. */
export function toWholeReadError(thrown: unknown, failure: unknown): RequestError {
  // An error such as `StateExpiredError` says more than the failed request behind it: this node
  // cannot serve the read as it was asked, so `isRetryable` must be false.
  if (thrown instanceof EthinError && !(thrown instanceof RpcError)) {
    return invalidParams(thrown, "eth_call");
  }
  return toRequestError(failure ?? thrown, "eth_call");
}

export const toSimulateError = (thrown: unknown, failure: unknown): ReadError | SignerError =>
  failure instanceof SignerError ? failure : toReadError(thrown, failure);

export const toWriteError = (thrown: unknown, failure: unknown): WriteError =>
  isUndelivered(failure) || failure instanceof SignerError
    ? failure
    : new ContractWriteError(fieldsOf(thrown, undefined));
