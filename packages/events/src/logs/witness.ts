// What a reply of `eth_getLogs` lacks cannot be seen in the reply. So a witness goes with the
// request, and shows what the backend that answered both of them has.
import type { RequestArguments } from "@ethin/jsonrpc";
import { toHead } from "@ethin/jsonrpc/internal/head";
import { NodeBehindError } from "../errors.js";
import { type BlockId, toQuantity } from "../node.js";
import { NO_CONTRACT } from "./filter.js";

export interface Witness {
  readonly call: RequestArguments;
  /** Throws a `NodeBehindError` unless the answer vouches for the backend. */
  check(answer: unknown): void;
}

/** A backend has another block at this height than the one that was read before. */
export class OtherBranchError extends NodeBehindError {}

/** The backend has reached this height. */
export const hasHeight = (height: number): Witness => ({
  call: { method: "eth_blockNumber", params: [] },
  check(answer) {
    if (!(Number(answer) >= height)) throw new NodeBehindError(height);
  },
});

/** The backend's chain has this block. */
export const hasBlock = ({ number, hash }: BlockId): Witness => ({
  call: { method: "eth_getBlockByNumber", params: [toQuantity(number), false] },
  check(answer) {
    const header = toHead(answer);
    if (!header) throw new NodeBehindError(number);
    if (header.hash !== hash) throw new OtherBranchError(number);
  },
});

/** The backend that serves logs knows this block. Some gateways choose a backend by the method. */
export const servesLogsOf = ({ number, hash }: BlockId): Witness => ({
  call: { method: "eth_getLogs", params: [{ address: NO_CONTRACT, blockHash: hash }] },
  check(answer) {
    if (!Array.isArray(answer)) throw new NodeBehindError(number);
  },
});

/** The backend gives the logs of this block, which is known to have some, and so of all before it. */
export const hasLogsOf = ({ number, hash }: BlockId): Witness => ({
  call: { method: "eth_getLogs", params: [{ blockHash: hash }] },
  check(answer) {
    if (!Array.isArray(answer) || answer.length === 0) throw new NodeBehindError(number);
  },
});
