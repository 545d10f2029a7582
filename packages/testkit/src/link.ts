import { setTimeout as sleep } from "node:timers/promises";
import { type LoopbackServer, serve } from "./server.js";

export interface Link {
  /** Request bodies share one uplink of this speed. Replies are not limited. */
  readonly uplinkBitsPerSecond: number;
  readonly roundTripMs: number;
}

/** A loopback proxy that delays requests to `upstream` as a slow link would. */
export function startLink(upstream: string, link: Link): Promise<LoopbackServer> {
  let uplinkFreeAt = 0;
  return serve(async (_, body, response) => {
    const now = performance.now();
    const uploadMs = (body.length * 8000) / link.uplinkBitsPerSecond;
    uplinkFreeAt = Math.max(uplinkFreeAt, now) + uploadMs;
    await sleep(uplinkFreeAt - now + link.roundTripMs / 2);
    const reply = await fetch(upstream, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: new Uint8Array(body),
    });
    const bytes = new Uint8Array(await reply.arrayBuffer());
    await sleep(link.roundTripMs / 2);
    response.writeHead(reply.status, { "content-type": "application/json" }).end(bytes);
  });
}
