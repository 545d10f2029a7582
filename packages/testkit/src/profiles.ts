// Scripts that make the proxy, in front of anvil, behave like a production node with its defaults.
// geth runs for real. It is imitated only as a backend that lags, which one process cannot be.
import { imitate } from "./profiles/imitate.js";
import { BESU, ERIGON, GETH, type Limits, NETHERMIND } from "./profiles/nodes.js";
import type { Script } from "./proxy.js";

const NODES = { geth: GETH, erigon: ERIGON, besu: BESU, nethermind: NETHERMIND };

/** `limits` replaces some of a node's defaults, as its operator's flags would. */
export const erigon = (limits?: Partial<Limits>) => imitate({ ...ERIGON, ...limits });
export const besu = (limits?: Partial<Limits>) => imitate({ ...BESU, ...limits });
export const nethermind = (limits?: Partial<Limits>) => imitate({ ...NETHERMIND, ...limits });

export interface BalancerOptions {
  /** What the backends run. */
  readonly client?: keyof typeof NODES;
  /** How many requests the slow backend answers before it learns of a new block. */
  readonly delay?: number;
}

/**
 * A load balancer that sends every second request to a backend that is behind. That backend starts
 * one block short, and its delay is counted in requests, so that no test depends on the clock.
 */
export function laggingBalancer({ client = "geth", delay = 2 }: BalancerOptions = {}): Script {
  let turn = 0;
  let known: bigint | undefined;
  let served = 0;
  return imitate(NODES[client], (head) => {
    known ??= head - 1n;
    if (turn++ % 2 === 0 || known >= head) return head;
    if (served++ === delay) [known, served] = [head, 0];
    return known;
  });
}
