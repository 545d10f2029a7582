import { createRedact } from "@ethin/primitives/internal/secrets";
import { InvalidOptionError, toMilliseconds } from "@ethin/utils";
import { checkPositive } from "@ethin/utils/internal/check";
import { NetworkError } from "../../errors/classes.js";
import { encodeCredentials, readUrl } from "../../internal/url.js";
import { toTimeout } from "../client.js";
import { type Endpoint, readMaxResponseBytes, replyTooLarge, toNetworkError } from "../endpoint.js";
import { type Owner, openConnection, type SocketConnection } from "./connection.js";
import { createSizeLimit } from "./sizeLimit.js";
import type { WebSocketOptions } from "./types.js";
import type { KeepAlive } from "./watchdog.js";

type Hooks = Omit<Owner, "host" | "redact" | "keepAlive" | "sizeLimit">;

/** An endpoint that keeps one connection, and opens one whenever a message finds none. */
export function createSocketEndpoint(
  location: string | URL,
  options: WebSocketOptions,
  hooks: Hooks,
): Endpoint & { disconnect(): void } {
  const url = readUrl(location, "ws");
  const Socket = options.WebSocket ?? globalThis.WebSocket;
  if (typeof Socket !== "function") {
    throw new InvalidOptionError("WebSocket", Socket, 'a class, such as that of the package "ws"');
  }
  const redact = createRedact(url, [encodeCredentials(url)]);
  const host = redact(url.host);
  const limit = readMaxResponseBytes(options);
  let connection: SocketConnection | undefined;
  const owner: Owner = {
    ...hooks,
    host,
    redact,
    keepAlive: readKeepAlive(options),
    sizeLimit: createSizeLimit(),
    onEnd(error, wasOpen) {
      connection = undefined;
      hooks.onEnd(error, wasOpen);
    },
  };

  function connect(): SocketConnection {
    try {
      return openConnection(new Socket(url.href), owner);
    } catch (error) {
      const { message } = toNetworkError(error, host, redact);
      throw new NetworkError(message, { cause: { code: "NOT_SENT" } });
    }
  }

  return {
    host,
    redact,
    async exchange(message, signal) {
      connection ??= connect();
      const reply = await connection.exchange(message, signal);
      if (reply && reply.bytes > limit) throw replyTooLarge(host, limit);
      return reply;
    },
    disconnect: () => connection?.end("the provider was closed"),
  };
}

function readKeepAlive({ keepAlive, timeout }: WebSocketOptions): KeepAlive {
  const callTimeout = toTimeout(timeout ?? Infinity);
  const given = Object(keepAlive);
  const read = (name: string, usual: number) =>
    checkPositive(`keepAlive.${name}`, toMilliseconds(given[name] ?? usual, `keepAlive.${name}`));
  return {
    interval: read("interval", keepAlive === false ? Infinity : 10_000),
    // No shorter than a call's, because some nodes answer a ping only after the heavy call before it.
    timeout: read("timeout", callTimeout < Infinity ? callTimeout : 30_000),
  };
}
