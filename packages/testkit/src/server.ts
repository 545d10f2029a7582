import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

export interface LoopbackServer {
  readonly url: string;
  stop(): Promise<void>;
}

export type Handler = (request: IncomingMessage, body: Buffer, response: ServerResponse) => unknown;

/** An HTTP server on a free loopback port. A handler that throws drops the connection. */
export async function serve(handle: Handler): Promise<LoopbackServer> {
  const server = createServer(async (request, response) => {
    try {
      await handle(request, await buffer(request), response);
    } catch {
      response.destroy();
    }
  });
  // Idle sockets stay open, so that a client never reuses one just as it is closed.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
