import type { WireBlockParameter } from "../../encode/block.js";

export type WireFields = Readonly<Record<string, unknown>>;

/** Overrides by lower-case address. */
export type WireStateOverrides = Readonly<Record<string, WireFields | undefined>>;

/** The ways to put calls to a node, best first. */
export type Route = "override" | "creation" | "multicall3" | "plain";

/** Which route served a read. */
export interface RouteReport {
  /** A program by state `override` or as `creation` code, the `multicall3` contract, or `plain` calls. */
  readonly route: Route;
  /** The better routes, best first, each with the reason why it did not serve. */
  readonly skipped: readonly { readonly route: Route; readonly reason: string }[];
}

/** Where and as whom a read runs: its options, checked and in wire form. */
export interface CallContext {
  readonly block: WireBlockParameter;
  readonly from?: string | undefined;
  readonly stateOverrides?: WireStateOverrides | undefined;
  readonly blockOverrides?: WireFields | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onRoute?: ((report: RouteReport) => void) | undefined;
}

/** The parameters of an `eth_call`. Nodes that lack overrides refuse even empty ones. */
export function toCallParams(call: WireFields, context: CallContext): unknown[] {
  const { block, from, stateOverrides, blockOverrides } = context;
  const params = [from ? { from, ...call } : call, block];
  if (blockOverrides) return [...params, stateOverrides ?? {}, blockOverrides];
  return stateOverrides ? [...params, stateOverrides] : params;
}
