import { RevertError } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import { EthinError } from "@ethin/primitives/Errors";
import { fromBytes } from "@ethin/primitives/Hex";

/** A call that has been encoded. */
export interface RawCall {
  readonly target: Address;
  readonly callData: Uint8Array;
  /** True when it may change state, which the calls after it then have to see. */
  readonly writes?: boolean | undefined;
}

/** How a call ended. Calls with the same outcome can share one object. */
export interface Outcome {
  readonly success: boolean;
  readonly returnData: Uint8Array;
  /** Why a call that did not revert has failed: mostly the node's own error. */
  readonly error?: Error;
}

/** A call needed more gas than `maxGasPerCall` allows. */
export class GasLimitError extends EthinError {
  override name = "GasLimitError";

  constructor(
    readonly maxGasPerCall: number,
    options?: ErrorOptions,
  ) {
    super(`The call needs more gas than maxGasPerCall, ${maxGasPerCall}.`, options);
  }
}

export const failure = (error: Error): Outcome => ({
  success: false,
  returnData: new Uint8Array(),
  error,
});

/** The error that a failed call would have met by itself. */
export function toCallError({ error, returnData }: Outcome): Error {
  return error ?? new RevertError("execution reverted", { data: fromBytes(returnData) });
}

/** Requests are put together as hex digits without `0x`. */
export const digitsOf = (bytes: Uint8Array) => fromBytes(bytes).slice(2);

export const toDigits = (value: number, size: number) => value.toString(16).padStart(2 * size, "0");

/** The `gas` field of an `eth_call`, to be spread into it. There is none without a limit. */
export const gasField = (gas: number) => gas < Infinity && { gas: `0x${gas.toString(16)}` };
