import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { hash } from "@ethin/primitives/Keccak256";
import { RpcError, TransportError } from "../errors/classes.js";
import type { RequestArguments } from "../types/provider.js";
import { isTransient, wasTurnedAway } from "./policy.js";

const ALREADY_KNOWN = /already.?(known|imported|in (the )?\w*pool)|\bknown transaction/i;

type Send = (request: RequestArguments) => Promise<unknown>;

/** Wraps one attempt. `send` asks the same node about the transaction. */
export type Watch = (attempt: Promise<unknown>, send: Send) => Promise<unknown>;

/**
 * Runs the attempts of one request, so that a raw transaction which the node has already gives its
 * hash, not an error. Other requests pass through.
 */
export function watchResends(
  { method, params }: RequestArguments,
  run: (watch: Watch) => Promise<unknown>,
): Promise<unknown> {
  if (method !== "eth_sendRawTransaction") return run((attempt) => attempt);
  /** The failure of an earlier attempt that the node may have run all the same. */
  let doubt: RpcError | undefined;

  const watch: Watch = (attempt, send) =>
    attempt.catch(async (error) => {
      if (!(error instanceof RpcError) || wasTurnedAway(error)) throw error;
      const known = ALREADY_KNOWN.test(error.message);
      if (!known && (error instanceof TransportError || isTransient(error))) {
        doubt = error;
        throw error;
      }
      const id = (known || doubt) && transactionHash((params as string[] | undefined)?.[0]);
      // Once mined, it is refused for its nonce, just as a rival transaction would be.
      if (id && (known || (await send({ method: "eth_getTransactionByHash", params: [id] })))) {
        return id;
      }
      throw error;
    });

  // A refusal of the last attempt must not pass for proof that none has run.
  return run(watch).catch((error) => {
    throw (error instanceof RpcError && wasTurnedAway(error) && doubt) || error;
  });
}

function transactionHash(raw = ""): string | undefined {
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
