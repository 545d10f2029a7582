// We hand a malformed call to the SDK as a tool call whose input is not JSON. The SDK then runs no
// tool, records a tool error and takes another step. Its history keeps neither the call's text nor
// the problem, so we store both in the call's provider metadata.
import type { CallPart, ToolCall } from "../sdk.js";

export const METADATA_KEY = "aiWire";

export type Failure = {
  /** What the model wrote. */
  call: string;
  problem: string;
};

export function failedInput(failure: Failure): Pick<ToolCall, "input" | "providerMetadata"> {
  return {
    input: `Malformed call (${failure.problem}): ${failure.call}`,
    providerMetadata: { [METADATA_KEY]: failure },
  };
}

/** The failure behind a call in the history, unless `repairToolCall` has given it an input since. */
export function failureOf({ input, providerOptions }: CallPart): Failure | undefined {
  const { call, problem } = providerOptions?.[METADATA_KEY] ?? {};
  const isRepaired = typeof input === "object" && Object.keys(input ?? {}).length > 0;
  if (isRepaired || typeof call !== "string" || typeof problem !== "string") return undefined;
  return { call, problem };
}
