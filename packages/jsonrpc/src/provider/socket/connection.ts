import type { Redact } from "@ethin/primitives/internal/secrets";
import { abortReason, throwIfAborted } from "@ethin/utils";
import { NetworkError } from "../../errors/classes.js";
import { isObject, type Layer } from "../../errors/layers.js";
import { byteLength, type EndpointReply, type RpcMessage, toNetworkError } from "../endpoint.js";
import { isRead } from "../policy.js";
import { parseFrame } from "./frame.js";
import { messageTooLarge, type SizeLimit } from "./sizeLimit.js";
import type { WebSocketLike } from "./types.js";
import { createWatchdog, type KeepAlive } from "./watchdog.js";

/** What a connection needs from its provider, and tells it. */
export interface Owner {
  readonly host: string;
  readonly redact: Redact;
  readonly keepAlive: KeepAlive;
  readonly sizeLimit: SizeLimit;
  hasSubscriptions(): boolean;
  onOpen(): void;
  /** The `params` of an `eth_subscription` message. */
  onNotification(params: Layer): void;
  onEnd(error: NetworkError, wasOpen: boolean): void;
}

export interface SocketConnection {
  exchange(message: RpcMessage, signal: AbortSignal): Promise<EndpointReply | undefined>;
  /** Fails every call that waits, and closes the socket. */
  end(cause: unknown): void;
}

interface Waiter {
  readonly isWrite: boolean;
  resolve(reply?: EndpointReply): void;
  reject(error: unknown): void;
}

/** Calls count their ids up from 1, and some servers take only 32 bits. */
const PING_ID = "2147483647";
const PING = `{"jsonrpc":"2.0","id":${PING_ID},"method":"eth_chainId","params":[]}`;

/** How many calls that were given up are remembered, to recognize their late replies. */
const MAX_ABANDONED = 1000;

/** One socket, from its handshake to its end. Each message carries one call. */
export function openConnection(socket: WebSocketLike, owner: Owner): SocketConnection {
  const waiters = new Map<string, Waiter>();
  /** The bodies of the calls that have not left yet, by id. */
  const held = new Map<string, string>();
  /** The sizes of the messages that are owed a reply, by id, pings and abandoned calls included. */
  const owed = new Map<string, number>();
  /** The node owes replies that `owed` no longer lists. */
  let isOwedMore = false;
  let isOpen = false;
  let hasEnded = false;
  const watchdog = createWatchdog(owner.keepAlive, {
    isBusy: () => waiters.size > 0 || owner.hasSubscriptions(),
    ping: () => send(PING_ID, PING),
    onDead: () => end(`no sign of life within ${owner.keepAlive.timeout} ms`),
  });

  function send(id: string, body: string): void {
    held.delete(id);
    owed.set(id, body.length);
    try {
      socket.send(body);
    } catch (error) {
      end(error);
    }
  }

  function abandon(id: string): void {
    if (owed.size - waiters.size > MAX_ABANDONED) {
      owed.delete(id);
      isOwedMore = true;
    }
    // A call that got no answer may be the first sign of a dead connection.
    watchdog.ask();
  }

  function heard(): void {
    watchdog.heard();
    for (const [id, body] of held) send(id, body);
  }

  function receive({ data }: Layer): void {
    const text = typeof data === "string" ? data : new TextDecoder().decode(data as ArrayBuffer);
    for (const item of parseFrame(text)) {
      if (item.method === "eth_subscription") owner.onNotification(Object(item.params));
      if (!item.error && !("result" in item)) continue;
      // An error without an id can be matched only when a single message is waiting for a reply.
      const [only] = item.error && owed.size === 1 && !isOwedMore ? owed.keys() : [];
      const id = item.id == null ? only : !isObject(item.id) && String(item.id);
      if (!id || !owed.has(id)) continue;
      owner.sizeLimit.answered(owed.get(id) as number);
      owed.delete(id);
      waiters.get(id)?.resolve({ status: 200, text, items: [item], bytes: byteLength(text) });
      waiters.delete(id);
    }
    heard();
  }

  function end(cause: unknown): void {
    if (hasEnded) return;
    hasEnded = true;
    watchdog.stop();
    const { host, redact } = owner;
    const error = toNetworkError(cause, host, redact);
    // The code tells the retry rules that even a write can be sent again.
    const unsent = new NetworkError(error.message, { cause: { code: "NOT_SENT" } });
    for (const [id, waiter] of waiters) waiter.reject(held.has(id) ? unsent : error);
    waiters.clear();
    held.clear();
    try {
      if (socket.terminate) socket.terminate();
      else socket.close();
    } catch {}
    owner.onEnd(error, isOpen);
  }

  /** If a message was too large for the server, it fails alone, and the other reads go again. */
  function endByServer(cause: unknown, code?: unknown): void {
    const largest = [...owed.values()].reduce((a, b) => Math.max(a, b), 0);
    if (owner.sizeLimit.explainsClose(largest, code)) {
      for (const [id, waiter] of waiters) {
        // A write may have run, and only its retry rules know how to find out.
        if (waiter.isWrite) continue;
        waiters.delete(id);
        if (owed.get(id) === largest) waiter.reject(messageTooLarge(owner.host, largest));
        else waiter.resolve();
      }
    }
    end(cause);
  }

  const listen = (type: "open" | "message" | "error" | "close", handle: (event: Layer) => void) =>
    socket.addEventListener(type, (event) => hasEnded || handle(event as Layer));
  socket.binaryType = "arraybuffer";
  listen("open", () => {
    isOpen = true;
    heard();
    owner.onOpen();
  });
  listen("message", receive);
  listen("error", ({ message }) => endByServer(message || "the WebSocket failed"));
  listen("close", ({ code, reason }) =>
    endByServer(`closed with code ${code} ${reason ?? ""}`.trim(), code),
  );

  function exchange(
    { body, ids, methods }: RpcMessage,
    signal: AbortSignal,
  ): Promise<EndpointReply | undefined> {
    return new Promise((resolve, reject) => {
      throwIfAborted(signal);
      const id = `${ids[0]}`;
      const isWrite = !methods.every(isRead);
      waiters.set(id, { isWrite, resolve, reject });
      held.set(id, body);
      // The signal aborts when the attempt ends, however it ends.
      signal.addEventListener("abort", () => {
        if (!waiters.delete(id)) return;
        reject(abortReason(signal));
        if (!held.delete(id)) abandon(id);
      });
      if (isOpen && watchdog.admits(isWrite)) send(id, body);
    });
  }

  return { exchange, end };
}
