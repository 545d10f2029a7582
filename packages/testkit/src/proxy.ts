import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { type LoopbackServer, serve } from "./server.js";

export interface RpcCall {
  readonly id: number | string;
  readonly method: string;
  readonly params?: readonly unknown[];
}

export interface RpcReply {
  readonly id: number | string | null;
  readonly result?: unknown;
  readonly error?: unknown;
}

/** One HTTP request, as the proxy received it. */
export interface Exchange {
  /** Counts from 0 since the last `use`. */
  readonly index: number;
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: number;
  readonly isBatch: boolean;
  readonly calls: readonly RpcCall[];
  /** Resolves once the reply has ended or the client has hung up. */
  readonly closed: Promise<void>;
}

/** What goes wrong with one HTTP request. */
export interface RequestFault {
  readonly status?: number;
  readonly headers?: Record<string, string>;
  /** Sent in place of the node's answer: text as it is, anything else as JSON. */
  readonly body?: unknown;
  /** Whether the node runs the calls. By default it does unless `status` or `body` is set. */
  readonly forward?: boolean;
  /** Changes the replies, which come as an array even for a single call. */
  readonly rewrite?: (replies: RpcReply[]) => unknown;
  /** `hang` sends nothing and `reset` closes at once; `stall` and `cut` do so after half the body. */
  readonly connection?: "hang" | "reset" | "stall" | "cut";
}

/** A reply made up for one call, which the node never sees; or `omit`, to run it and send none. */
export type ItemFault = Omit<RpcReply, "id"> | "omit";

/** Sends calls to the node, and gives its replies. */
export type Ask = (calls: readonly RpcCall[]) => Promise<RpcReply[]>;

/** `request` and `item` return nothing to let their subject through, and may hold it back by waiting. */
export interface Script {
  /** Stands in for the node, for the calls that get through. It may change them and their replies. */
  node?(calls: readonly RpcCall[], ask: Ask): Promise<RpcReply[]>;
  request?(exchange: Exchange): RequestFault | undefined | Promise<RequestFault | undefined>;
  item?(call: RpcCall, exchange: Exchange): ItemFault | undefined | Promise<ItemFault | undefined>;
}

export interface FaultyProxy extends LoopbackServer {
  /** Every request since the last `use`, in order of arrival. */
  readonly traffic: readonly Exchange[];
  /** The calls in `traffic`: all, or those of one method. */
  calls(method?: string): RpcCall[];
  /** Replaces the script, by default with one that has no faults, and forgets the traffic. */
  use(script?: Script): void;
}

/**
 * A JSON-RPC proxy on loopback that misbehaves as scripted, in front of the node at `upstream`.
 *
 * ```ts
 * proxy.use({ request: ({ index }) => (index === 0 ? { status: 502, body: "<html>" } : undefined) });
 * proxy.use({ item: ({ id }) => (id === 2 ? { error: { code: 429, message: "Slow down" } } : undefined) });
 * ```
 */
export async function startProxy(upstream: string, initial: Script = {}): Promise<FaultyProxy> {
  let script = initial;
  const traffic: Exchange[] = [];
  const server = await serve(async (request, body, response) => {
    const payload: RpcCall | RpcCall[] = JSON.parse(body.toString());
    const exchange: Exchange = {
      index: traffic.length,
      path: request.url ?? "/",
      headers: request.headers,
      bytes: body.length,
      isBatch: Array.isArray(payload),
      calls: [payload].flat(),
      closed: new Promise((resolve) => response.once("close", resolve)),
    };
    traffic.push(exchange);
    const current = script;
    const fault = (await current.request?.(exchange)) ?? {};
    const forward = fault.forward ?? (fault.status === undefined && fault.body === undefined);
    try {
      const replies = forward ? await answer(upstream, exchange, current) : [];
      const usual = exchange.isBatch ? replies : replies[0];
      send(response, fault, fault.body ?? fault.rewrite?.(replies) ?? (forward ? usual : ""));
    } catch (error) {
      if (!(error instanceof NodeRefusal)) throw error;
      send(response, { status: error.status }, error.message);
    }
  });
  return {
    ...server,
    traffic,
    calls: (method) =>
      traffic.flatMap(({ calls }) => calls).filter((call) => !method || call.method === method),
    use(next = {}) {
      script = next;
      traffic.length = 0;
    },
  };
}

async function answer(upstream: string, exchange: Exchange, script: Script): Promise<RpcReply[]> {
  const { calls } = exchange;
  const faults = await Promise.all(calls.map((call) => script.item?.(call, exchange)));
  const forwarded = calls.filter((_, i) => typeof faults[i] !== "object");
  const askNode: Ask = (calls) => ask(upstream, calls);
  const replies = await (script.node?.(forwarded, askNode) ?? askNode(forwarded));
  const real = new Map(replies.map((reply) => [reply.id, reply]));
  return calls.flatMap(({ id }, i) => {
    const fault = faults[i];
    if (fault === "omit") return [];
    return (fault ? { jsonrpc: "2.0", id, ...fault } : real.get(id)) ?? [];
  });
}

/** The node's own HTTP error, such as geth's 413, which the proxy passes on. */
class NodeRefusal extends Error {
  readonly status: number;

  constructor(status: number, body: string) {
    super(body);
    this.status = status;
  }
}

async function ask(upstream: string, calls: readonly RpcCall[]): Promise<RpcReply[]> {
  if (calls.length === 0) return [];
  const body = JSON.stringify(calls);
  // A kept-alive socket can be closed by the node while a test blocks this thread. But geth, told
  // to close, resets the connection of a body that it refuses, and its 413 can get lost.
  const connection = body.length > 2 ** 20 ? "keep-alive" : "close";
  const headers = { "content-type": "application/json", connection };
  const response = await fetch(upstream, { method: "POST", headers, body });
  if (!response.ok) throw new NodeRefusal(response.status, await response.text());
  return [await response.json()].flat();
}

function send(response: ServerResponse, fault: RequestFault, body: unknown = []): void {
  const { status = 200, headers, connection } = fault;
  if (connection === "hang") return;
  if (connection === "reset") return void response.destroy();
  const isText = typeof body === "string";
  const bytes = Buffer.from(isText ? body : JSON.stringify(body));
  response.writeHead(status, {
    "content-type": isText ? "text/html" : "application/json",
    "content-length": bytes.length,
    ...headers,
  });
  if (!connection) return void response.end(bytes);
  response.write(bytes.subarray(0, bytes.length >> 1), () => {
    if (connection === "cut") response.destroy();
  });
}
