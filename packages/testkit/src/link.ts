import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { type LoopbackServer, serve } from "./server.js";

export interface Link {
  /** Request bodies share one uplink of this speed. */
  readonly uplinkBitsPerSecond: number;
  /** Reply bodies share one downlink of this speed. By default they are not limited. */
  readonly downlinkBitsPerSecond?: number;
  readonly roundTripMs: number;
  /** Compresses replies, as most providers do. */
  readonly gzip?: boolean;
}

export interface LinkServer extends LoopbackServer {
  /** The bytes of all reply bodies so far, as they crossed the link. */
  bytesDown(): number;
}

/** One direction of a link. It resolves when the bytes, queued behind earlier ones, have arrived. */
function lane(bitsPerSecond: number, latencyMs: number) {
  let freeAt = 0;
  return (bytes: number) => {
    const now = performance.now();
    freeAt = Math.max(freeAt, now) + (bytes * 8000) / bitsPerSecond;
    return sleep(freeAt - now + latencyMs);
  };
}

/** A loopback proxy that delays requests to `upstream`, and their replies, as a slow link would. */
export async function startLink(upstream: string, link: Link): Promise<LinkServer> {
  const up = lane(link.uplinkBitsPerSecond, link.roundTripMs / 2);
  const down = lane(link.downlinkBitsPerSecond ?? Infinity, link.roundTripMs / 2);
  let bytesDown = 0;
  const server = await serve(async (_, body, response) => {
    await up(body.length);
    const headers = { "content-type": "application/json" };
    const reply = await fetch(upstream, { method: "POST", headers, body: new Uint8Array(body) });
    const plain = new Uint8Array(await reply.arrayBuffer());
    const bytes = link.gzip ? await promisify(gzip)(plain) : plain;
    bytesDown += bytes.length;
    await down(bytes.length);
    const encoding = link.gzip && { "content-encoding": "gzip" };
    response.writeHead(reply.status, { ...headers, ...encoding }).end(bytes);
  });
  return { ...server, bytesDown: () => bytesDown };
}
