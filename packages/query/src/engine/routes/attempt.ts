// Decides what a failed request says about a route: ask for less, take the next route, or give up.
import { classifyFailure } from "@ethin/jsonrpc";
import { sleep, throwIfAborted } from "@ethin/utils";
import type { Route } from "../node.js";
import type { Session } from "../session.js";

/** The node works, but not for a request this large. */
export const TOO_MUCH = "too-much";

/** The request ran out of gas. That calls for fewer calls too, but tells of no limit of the node. */
export const OUT_OF_GAS = "out-of-gas";

export type Refusal = typeof TOO_MUCH | typeof OUT_OF_GAS;

export const isOpen = ({ closed, node }: Session, route: Route) =>
  !(route in closed) && (node.strikes[route] ?? 0) < 2;

/** Notes that `route` works. Only now is it clear that the routes before it failed by their own fault. */
export function noteAnswer(session: Session, route: Route): void {
  session.route = route;
  session.refusals = session.loneRefusals = 0;
  session.firstError = undefined;
  Object.assign(session.node.strikes, session.closed, { [route]: 0 });
}

/**
 * Sends a request by one route, and gives nothing if the route does not work on this node. `send`
 * gives nothing for a reply that did not come from the code that it meant. With `isProbe`, it sends
 * the smallest request that the route allows.
 */
export async function attempt<Reply>(
  session: Session,
  route: Route,
  send: (isProbe?: true) => Promise<Reply | undefined>,
  hasWaited?: true,
): Promise<Reply | Refusal | undefined> {
  if (!isOpen(session, route)) return undefined;
  const isLast = route === "multicall3";
  // Whether Multicall3 exists depends on the block, so that is not remembered.
  let strikes = isLast ? 0 : 2;
  try {
    const reply = await send();
    if (reply) {
      noteAnswer(session, route);
      return reply;
    }
  } catch (error) {
    throwIfAborted(session.options.signal);
    const kind = classifyFailure(error, "eth_call");
    if (/^(rate|block|state)/.test(kind)) throw error;
    // A program never reverts: that was the real Multicall3, on a node that ignores overrides.
    const ranOut = kind === "halt" || (kind === "revert" && isLast);
    const refusal = ranOut ? OUT_OF_GAS : TOO_MUCH;
    // Known words are believed, but not without end.
    if ((ranOut || kind === "too-much-work") && ++session.refusals % 4) return refusal;
    if (kind === "missing-opcode") strikes = 0;
    else if (isLast || (kind !== "no-overrides" && kind !== "revert")) {
      // Whatever its words, a node that answers the smallest request has refused this one's size.
      if (await send(true).catch(() => {})) return refusal;
      session.firstError ??= error;
      // A route that has worked in this run still does. The node is behind, or away for a moment.
      const hasWorked = session.route === route;
      if (hasWorked && !hasWaited) {
        await sleep(1000, session.options);
        return attempt(session, route, send, true);
      }
      if (hasWorked || isLast || kind === "no-answer") throw session.firstError;
      strikes = 1;
    }
  }
  session.closed[route] = (session.node.strikes[route] ?? 0) + strikes;
  return undefined;
}
