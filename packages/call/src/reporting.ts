import { abortReason } from "@ethin/utils";
import type { Abortable, ContractCall } from "./types.js";

/** Runs the work of a call, and names the call in any failure but an abort. */
export async function reporting<Result>(
  As: new (call: ContractCall, cause: unknown) => Error,
  call: ContractCall & Abortable,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw call.signal?.aborted && cause === abortReason(call.signal) ? cause : new As(call, cause);
  }
}
