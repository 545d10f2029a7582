import { type FollowingSignal, followSignal, throwIfAborted } from "@ethin/utils";
import { DisconnectedError, NetworkError } from "../../errors/classes.js";
import type { RpcClient } from "../client.js";

/** Adds `close` to a client. It ends the calls in progress wherever they wait, with their timers. */
export function withClose(client: RpcClient, host: string): { send: RpcClient; close(): void } {
  const calls = new Set<FollowingSignal>();
  let isClosed = false;
  return {
    async send(args, options = {}) {
      const { signal } = options;
      throwIfAborted(signal);
      if (isClosed) throw new DisconnectedError(`The provider for ${host} is closed.`);
      const call = followSignal(signal);
      calls.add(call);
      try {
        return await client(args, { ...options, signal: call.signal });
      } finally {
        calls.delete(call);
        call.abort("settled");
      }
    },
    close() {
      isClosed = true;
      const error = new NetworkError(`The provider for ${host} was closed during the call.`);
      for (const call of calls) call.abort(error);
    },
  };
}
