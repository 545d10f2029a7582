import { abortReason, abortWith, onAbort, throwIfAborted } from "@ethin/utils";
import { DisconnectedError, NetworkError } from "../../errors/classes.js";
import type { Client } from "../client.js";

/** Adds `close` to a client. It ends the calls in progress wherever they wait, with their timers. */
export function withClose(client: Client, host: string): { send: Client; close(): void } {
  const calls = new Set<AbortController>();
  let isClosed = false;
  return {
    async send(args, options = {}) {
      const { signal } = options;
      throwIfAborted(signal);
      if (isClosed) throw new DisconnectedError(`The provider for ${host} is closed.`);
      const call = new AbortController();
      const unwatch = signal && onAbort(signal, () => abortWith(call, abortReason(signal)));
      calls.add(call);
      try {
        return await client(args, { ...options, signal: call.signal });
      } finally {
        calls.delete(call);
        unwatch?.();
      }
    },
    close() {
      isClosed = true;
      const error = new NetworkError(`The provider for ${host} was closed during the call.`);
      for (const call of calls) abortWith(call, error);
    },
  };
}
