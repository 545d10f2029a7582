import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { LoopbackServer } from "./server.js";

export interface TcpProxy extends LoopbackServer {
  /** `url` with the scheme `ws`. */
  readonly wsUrl: string;
  /** How many connections have arrived, refused ones included. */
  readonly connections: number;
  /** Destroys the open connections. */
  cut(): void;
  /** Makes the open connections drop all data, both ways, without closing. New ones work. */
  stall(): void;
  /** While on, new connections are closed as they arrive. Open ones go on. */
  refuse(on: boolean): void;
}

/** A loopback proxy that breaks connections to `upstream` on demand, whatever they carry. */
export async function startTcpProxy(upstream: string): Promise<TcpProxy> {
  const { hostname, port } = new URL(upstream);
  const sockets = new Set<Socket>();
  const stalled = new WeakSet<Socket>();
  let connections = 0;
  let refusing = false;

  function forward(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.on("data", (chunk) => stalled.has(from) || to.write(chunk));
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      if (!stalled.has(from)) to.end();
    });
  }

  const server = createServer((client) => {
    connections++;
    if (refusing) return void client.destroy();
    const node = connect(Number(port), hostname);
    forward(client, node);
    forward(node, client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  function cut(): void {
    for (const socket of sockets) socket.destroy();
  }

  return {
    url: `http://${host}`,
    wsUrl: `ws://${host}`,
    get connections() {
      return connections;
    },
    cut,
    stall() {
      for (const socket of sockets) stalled.add(socket);
    },
    refuse(on) {
      refusing = on;
    },
    async stop() {
      server.close();
      cut();
      await once(server, "close");
    },
  };
}
