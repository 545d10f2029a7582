import { RevertError } from "@ethin/jsonrpc";
import { fromBytes } from "@ethin/primitives/Hex";

/** A call that has been encoded. */
export interface RawCall {
  readonly target: Uint8Array;
  readonly callData: Uint8Array;
  /** True when it may change state. */
  readonly writes?: boolean | undefined;
}

export const isWrite = ({ writes }: RawCall) => writes;

/** How a call ended. Calls with the same outcome can share one object. */
export interface Outcome {
  readonly success: boolean;
  readonly returnData: Uint8Array;
  /** Why a call that did not revert has failed: mostly the node's own error. */
  readonly error?: Error;
}

const NO_DATA = /* @__PURE__ */ new Uint8Array();

/** The outcome of a call whose answer may not be the one that it gives alone. */
export const IN_DOUBT: Outcome = { success: false, returnData: NO_DATA };

/** Likewise, for a call that failed without a reason, so that it probably halts alone too. */
export const BURNED: Outcome = { success: false, returnData: NO_DATA };

export const isBelieved = (outcome: Outcome | undefined): outcome is Outcome =>
  outcome !== undefined && outcome !== IN_DOUBT && outcome !== BURNED;

/** A bare `revert()` looks like this, and so does running out of gas. */
export const isSilentFailure = (outcome: Outcome | undefined) =>
  !outcome?.success && !outcome?.returnData.length;

export const failure = (error: Error): Outcome => ({ success: false, returnData: NO_DATA, error });

/** The error that a failed call would have met by itself. */
export function toCallError({ error, returnData }: Outcome): Error {
  return error ?? new RevertError("execution reverted", { data: fromBytes(returnData) });
}

export const digitsOf = (bytes: Uint8Array) => fromBytes(bytes).slice(2);
