// What the requests of one run share: the block, the turns, and what they have found out.
import {
  type Eip1193Provider,
  encodeBlockParameter,
  type RequestOptions,
  requestPinned,
  type WireBlockParameter,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { fromBytes } from "@ethin/primitives/Hex";
import { MULTICALL3_ADDRESS } from "./aggregate3.js";
import { pinBlock } from "./chain.js";
import { type Node, nodeOf, type Route } from "./node.js";
import { type Limits, type RunOptions, readLimits } from "./options.js";

export interface SessionOptions extends RunOptions, Pick<RequestOptions, "timeout"> {}

export interface Session extends Limits {
  readonly options: SessionOptions;
  readonly node: Node;
  /** Multicall3's address, which targets see as their sender. */
  readonly sender: string;
  block: WireBlockParameter;
  /** Routes that have failed, each with the strikes that it gets if another route works. */
  readonly closed: Partial<Record<Route, number>>;
  /** The route of the last page that was answered. */
  route?: Route;
  /** Pages refused since then. */
  refusals: number;
  /** Those among them that held a single item. */
  loneRefusals: number;
  firstError?: unknown;
  /** How many calls are expected to fill a page. */
  pageSize: number;
  /** Fixes the block. A run that one `eth_call` answers is spared this round trip. */
  pin(): Promise<WireBlockParameter>;
  /** Sends a request that reads the run's block. */
  ask(method: string, params: readonly unknown[], batch?: false): Promise<string>;
  /** Waits until fewer than `concurrency` jobs are under way. Gives the function that ends this one. */
  takeTurn(): Promise<() => void>;
}

/** Token balances that fit into the common gas cap of 50 million. It also bounds a page's memory. */
export const MAX_PAGE_SIZE = 15_000;

export function createSession(provider: Eip1193Provider, options: SessionOptions): Session {
  const { signal, timeout } = options;
  const limits = readLimits(options);
  const waiting: (() => void)[] = [];
  let free = limits.concurrency;
  let pinning: Promise<WireBlockParameter> | undefined;

  const session: Session = {
    ...limits,
    options,
    node: nodeOf(provider),
    sender: fromBytes(Address.from(options.multicallAddress ?? MULTICALL3_ADDRESS)),
    block: encodeBlockParameter(options.block ?? "latest"),
    closed: {},
    refusals: 0,
    loneRefusals: 0,
    pageSize: MAX_PAGE_SIZE,
    pin: () =>
      (pinning ??= pinBlock(provider, session.block, signal).then(
        (block) => (session.block = block),
      )),
    ask: (method, params, batch) =>
      requestPinned<string>(provider, { method, params }, { signal, timeout, batch }),
    // A fraction of `AsyncQueue`'s bytes. It needs no signal: an aborted job ends as soon as it starts.
    async takeTurn() {
      if (--free < 0) await new Promise<void>((resolve) => waiting.push(resolve));
      return () => {
        free++;
        waiting.shift()?.();
      };
    },
  };
  return session;
}

export async function hasCodeIn(session: Session, address: Uint8Array): Promise<boolean> {
  return (await session.ask("eth_getCode", [fromBytes(address), session.block])) !== "0x";
}
