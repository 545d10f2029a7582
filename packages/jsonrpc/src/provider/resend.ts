import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { RpcError, TransportError } from "../errors/classes.js";
import { readSendFailure } from "../errors/classify.js";
import { ALREADY_KNOWN } from "../errors/wordings.js";
import type { RequestArguments } from "../types/provider.js";
import { wasTurnedAway } from "./policy.js";

type SendRequest = (request: RequestArguments) => Promise<unknown>;

/** Wraps one attempt. `send` asks the same node about the transaction. */
export type WatchAttempt = (attempt: Promise<unknown>, send: SendRequest) => Promise<unknown>;

/**
 * Runs the attempts of one request. If a raw transaction is resent and the node already has it, the
 * caller gets its hash instead of an error. Other requests pass through.
 */
export function watchResends(
  { method, params }: RequestArguments,
  run: (watch: WatchAttempt) => Promise<unknown>,
): Promise<unknown> {
  if (method !== "eth_sendRawTransaction") return run((attempt) => attempt);
  /** The failure of an earlier attempt that the node may have run all the same. */
  let doubt: RpcError | undefined;

  const watch: WatchAttempt = (attempt, send) =>
    attempt.catch(async (error) => {
      if (!(error instanceof RpcError) || wasTurnedAway(error)) throw error;
      const failure = readSendFailure(error, [ALREADY_KNOWN]);
      const known = failure === "already-known";
      if (failure === "uncertain") {
        doubt = error;
        throw error;
      }
      const id = (known || doubt) && transactionHash((params as string[] | undefined)?.[0]);
      // A mined transaction is refused for its nonce, as it would be if another had taken that
      // nonce.
      if (id && (known || (await send({ method: "eth_getTransactionByHash", params: [id] })))) {
        return id;
      }
      throw error;
    });

  // The earlier attempt may still have run, since the look-up can reach a node that lags.
  return run(watch).catch((error) => {
    if (!doubt || error === doubt || !(error instanceof RpcError)) throw error;
    if (wasTurnedAway(error)) throw doubt;
    const message = `An earlier attempt may have run. The last failed: ${error.message}`;
    throw new TransportError(message, { cause: doubt });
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
  return fromBytes(hashBytes(bytes));
}

/** Where the items of the RLP list at `offset` start and end. */
function rlpList(bytes: Uint8Array, offset: number): [start: number, end: number] {
  const prefix = bytes[offset] ?? 0;
  const start = offset + 1 + Math.max(0, prefix - 0xf7);
  const long = bytes.subarray(offset + 1, start).reduce((size, byte) => size * 256 + byte, 0);
  return [start, start + (long || prefix - 0xc0)];
}
