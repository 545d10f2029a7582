// Which tagged error a failure of contract work becomes.
import { type AddressLike, ContractError } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { describeValue } from "@ethin/primitives/Errors";
import {
  ContractCallError,
  ContractWriteError,
  type RateLimitError,
  SignerError,
  type TransportError,
} from "../errors/classes.js";
import { describe, isUndelivered } from "../errors/convert.js";

/** How a read can fail. */
export type ReadError = ContractCallError | TransportError | RateLimitError;

/** How a write can fail. */
export type WriteError = ContractWriteError | SignerError | TransportError | RateLimitError;

function fieldsOf(thrown: unknown, target: AddressLike | undefined) {
  const { message, cause } = describe(thrown);
  if (thrown instanceof ContractError) {
    const { address, functionName, args, reason, revert, data } = thrown;
    return { message, cause, address, functionName, args, reason, revert, data };
  }
  const address = Address.isValid(target)
    ? Address.toChecksummed(Address.from(target as AddressLike))
    : describeValue(target);
  return { message, cause, address, reason: message };
}

export const toCallError = (thrown: unknown, target?: AddressLike) =>
  new ContractCallError(fieldsOf(thrown, target));

export const toReadError = (thrown: unknown, failure: unknown): ReadError =>
  isUndelivered(failure) ? failure : toCallError(thrown);

export const toSimulateError = (thrown: unknown, failure: unknown): ReadError | SignerError =>
  failure instanceof SignerError ? failure : toReadError(thrown, failure);

export const toWriteError = (thrown: unknown, failure: unknown): WriteError =>
  isUndelivered(failure) || failure instanceof SignerError
    ? failure
    : new ContractWriteError(fieldsOf(thrown, undefined));
