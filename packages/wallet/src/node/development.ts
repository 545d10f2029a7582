// A test suite undoes transactions on purpose. Sending those again would repeat one test in the next.

import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, request } from "@ethin/jsonrpc";
import { GetBlockByNumberRequest } from "@ethin/jsonrpc/Eth";
import { ONE_ATTEMPT } from "./retries.js";

/** anvil answers to it too. */
export const METADATA = "hardhat_metadata";

/** What anvil and Hardhat say about themselves. Only anvil lists its snapshots. */
export interface Metadata {
  readonly instanceId: string;
  readonly latestBlockNumber: number;
  readonly latestBlockHash: string;
  readonly snapshots?: Readonly<Record<string, unknown>>;
}

/**
 * A write can do without the answer, so it does not wait long for one. The request travels alone,
 * since a gateway may refuse a whole batch for one method.
 */
const BRIEFLY = { ...ONE_ATTEMPT, timeout: 5000, batch: false };

/** Any other node fails, or gives nothing. */
export async function fetchMetadata(provider: Eip1193Provider, options: Abortable) {
  const query = { method: METADATA, params: [] };
  const found = await request(provider, query, { ...BRIEFLY, ...options });
  return Object(found).instanceId ? (found as Metadata) : undefined;
}

/**
 * True if the node was reset, restarted or reverted to a snapshot. A dropped transaction and anvil's
 * simulated reorganization do not count, so that they can be tested.
 */
export async function wasRewound(
  provider: Eip1193Provider,
  before: Metadata,
  now: Metadata,
  options: Abortable,
): Promise<boolean> {
  if (now.instanceId !== before.instanceId) return true;
  // Reverting uses up the snapshot.
  if (before.snapshots) return Object.keys(before.snapshots).some((id) => !now.snapshots?.[id]);
  // Hardhat has no reorganizations, so only a revert removes a block.
  if (now.latestBlockHash === before.latestBlockHash) return false;
  if (now.latestBlockNumber <= before.latestBlockNumber) return true;
  const query = GetBlockByNumberRequest(before.latestBlockNumber, false);
  const block = await request(provider, query, options);
  return !!block && block.hash !== before.latestBlockHash;
}
