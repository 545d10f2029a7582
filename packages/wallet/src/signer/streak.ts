import type { Eip1193Provider } from "@ethin/jsonrpc";
import { type Endpoints, endpointsOf, staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import { RUN_MS } from "../node/share.js";
import type { Outbox } from "./Outbox.js";

/** How many sends in a row may go out before the node is asked for its count again. */
const MAX_UNCHECKED = 16;

/** After this many sends with nothing amiss, the next ones are trusted over a short pause too. */
const RUN_LENGTH = 8;

/** Sends to one endpoint that have followed each other without a long pause, a gap or a failure. */
export interface Streak {
  readonly outbox: Outbox;
  readonly endpoints: Endpoints;
  readonly endedAt: number;
  /** How many of its sends the node's count has borne out, since it last showed something amiss. */
  readonly length: number;
  /** How many of the last ones went out without asking the node for its count. */
  readonly unchecked: number;
}

export const isRun = ({ length }: Streak) => length >= RUN_LENGTH;

export const goesOn = (streak: Streak, provider: Eip1193Provider) =>
  performance.now() - streak.endedAt < RUN_MS && staysWithin(provider, streak.endpoints);

/** Whether the next send may take the next nonce unasked. */
export const skipsCheck = (streak: Streak, hasQueued: boolean) =>
  streak.unchecked < MAX_UNCHECKED && (hasQueued || isRun(streak));

export function extend(
  streak: Streak | undefined,
  provider: Eip1193Provider,
  outbox: Outbox,
  wasChecked: boolean,
): Streak {
  const { length = 0, unchecked = 0 } = streak ?? {};
  // A test suite undoes a development node's transactions between any two sends.
  const isSound = outbox.isAsExpected && !outbox.isForDevelopment;
  const counts = wasChecked
    ? { length: isSound ? length + unchecked + 1 : 0, unchecked: 0 }
    : { length, unchecked: unchecked + 1 };
  return {
    ...counts,
    outbox,
    endpoints: endpointsOf(provider),
    endedAt: performance.now(),
  };
}
