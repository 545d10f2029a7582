// The driver's part of a provider's record. It is forgotten after two minutes.
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { LESSON_MS, type Route, recordOf } from "@ethin/jsonrpc/internal/node";
import type { Size } from "../PreparedRead.js";

/** EIP-170 limits a contract to this, and so what creation code returns. */
export const MAX_CONTRACT_SIZE = 24_576;

export interface Lessons {
  /** Gas is limited here only for a node's time limit: a program sees its gas cap by itself. */
  limits: Size;
  /** The longest reply that creation code can pay for. */
  creationReply: number;
  /** The routes that do not work on this node, each with the reason. */
  readonly closed: Partial<Record<Route, string>>;
  /** Who sends an `eth_call` that names nobody. */
  defaultSender: string;
  /** True when the node takes no block hash in an `eth_call`. */
  refusesHashes?: boolean;
  /** The gas to ask for, on a node that gives more when it is asked. */
  gasCap?: number;
  gasCapSearch?: Promise<void> | undefined;
  /** How often the check for gas repeats its calls, on the Multicall3 route. Once it is known. */
  gasCheck?: readonly number[] | undefined;
}

/** The input fits into a body of 1 MB as hex. A larger reply costs too much gas for its memory. */
export const usualLimits = (): Size => ({ input: 400_000, reply: 2 ** 20, gas: Infinity });

const noLessons = (): Lessons => ({
  limits: usualLimits(),
  creationReply: MAX_CONTRACT_SIZE,
  closed: {},
  defaultSender: `0x${"0".repeat(40)}`,
});

export const lessonsOf = (provider: Eip1193Provider) => recordOf(provider, noLessons, LESSON_MS);
