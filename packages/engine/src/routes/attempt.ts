// One page, written for one route.
import type { Limit, Route } from "@ethin/jsonrpc/internal/node";
import type { Answer, PreparedRead, Size } from "../PreparedRead.js";
import type { Report } from "../report.js";
import type { Run } from "../run/Run.js";
import { toMulticall3Attempt } from "./multicall3.js";
import { toProgramAttempt } from "./program.js";

export type PagedRoute = Exclude<Route, "plain">;

/** What to do next about a page that was not answered. */
export type Setback =
  | { readonly step: "repeat" | "wait" }
  /** `limit` is the node's limit that was met, if it said. Running out of gas shows none. */
  | { readonly step: "shrink"; readonly limit?: Limit | undefined; readonly isForGas?: true }
  | { readonly step: "leave"; readonly reason: string; readonly isLasting?: boolean };

export interface Answered<Results> {
  readonly step: "done";
  readonly answer: Answer<Results>;
  readonly report?: Report;
  readonly used: Size;
  /** The shares that it took of the gas and the reply that a page may have. */
  readonly gasShare: number;
  readonly replyShare: number;
}

export interface AttemptOptions {
  /** The answer is not used, so its block needs no proof. */
  readonly isProbe?: boolean;
  /** A page gets an HTTP request of its own unless this is set: nodes work through a batch in turn. */
  readonly batch?: boolean;
  readonly gas?: number;
}

export interface Attempt<Results> {
  /** How many rows fitted, and their bytes. */
  readonly count: number;
  readonly input: number;
  /** How many times those rows would fit into the input. */
  readonly growth: number;
  readonly canShrink: boolean;
  /** True when the page says nothing of how many rows fit into one. */
  readonly isUnbounded?: boolean | undefined;
  send(options?: AttemptOptions): Promise<Answered<Results> | Setback>;
  /** What it means on this route when the whole `eth_call` halts or reverts. */
  afterHalt(isRevert: boolean): Setback | Promise<Setback>;
}

export function toAttempt<Results>(
  run: Run,
  route: PagedRoute,
  read: PreparedRead<Results>,
  from: number,
  to: number,
  limits: Size,
): Attempt<Results> {
  return route === "multicall3"
    ? toMulticall3Attempt(run, read, from, to, limits)
    : toProgramAttempt(run, route, read, from, to, limits);
}
