import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { hash } from "@ethin/primitives/Keccak256";
import { RpcError } from "../errors/classes.js";
import type { RequestArguments } from "../types/provider.js";
import { isTransient, wasTurnedAway } from "./policy.js";

const ALREADY_KNOWN = /already.?(known|imported|in (the )?\w*pool)|\bknown transaction/i;

type Send = (request: RequestArguments) => Promise<unknown>;

/**
 * Wraps the attempts of one request, so that a raw transaction which the node has already gives its
 * hash, not an error. Other requests pass through.
 */
export function watchResends({ method, params }: RequestArguments) {
  let mayHaveRun = false;
  return async (attempt: Promise<unknown>, send: Send): Promise<unknown> => {
    try {
      return await attempt;
    } catch (error) {
      if (method !== "eth_sendRawTransaction" || !(error instanceof RpcError)) throw error;
      const known = ALREADY_KNOWN.test(error.message);
      const unanswered = isTransient(error) || wasTurnedAway(error);
      // Once mined, it is refused for its nonce, just as a rival transaction would be.
      if (known || (mayHaveRun && !unanswered)) {
        const id = transactionHash((params as [string])[0]);
        if (id && (known || (await send({ method: "eth_getTransactionByHash", params: [id] })))) {
          return id;
        }
      }
      mayHaveRun ||= !wasTurnedAway(error);
      throw error;
    }
  };
}

function transactionHash(raw: string): string | undefined {
  if (!/^0x[\da-f]+$/i.test(raw) || raw.length % 2) return undefined;
  let bytes: Uint8Array = toBytes(raw);
  const [start] = rlpList(bytes, 1);
  // A blob transaction travels as 0x03, [[fields], blobs, …], and is named by 0x03, [fields] alone.
  if (bytes[0] === 3 && (bytes[start] ?? 0) >= 0xc0) {
    bytes = bytes.subarray(start - 1, rlpList(bytes, start)[1]);
    bytes[0] = 3;
  }
  return fromBytes(hash(bytes));
}

/** Where the items of the RLP list at `offset` start and end. */
function rlpList(bytes: Uint8Array, offset: number): [start: number, end: number] {
  const prefix = bytes[offset] ?? 0;
  const start = offset + 1 + Math.max(0, prefix - 0xf7);
  const long = bytes.subarray(offset + 1, start).reduce((size, byte) => size * 256 + byte, 0);
  return [start, start + (long || prefix - 0xc0)];
}
