import { once } from "node:events";
import { createServer } from "node:net";
import { startServer } from "@ethin/testkit/process";
import { Redis } from "ioredis";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A Redis on loopback that keeps nothing on disk. Pass a port to bring a stopped one back. */
export async function startRedis(previousPort) {
  const port = previousPort ?? (await freePort());
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
  const { stop } = await startServer("redis-server", args, { ready: /Ready to accept/ });
  return { port, stop };
}

export function connect(port, options = {}) {
  const redis = new Redis({ host: "127.0.0.1", port, retryStrategy: () => 20, ...options });
  // Without a listener, ioredis logs every failed reconnection.
  return redis.on("error", () => {});
}

/** One clock for all processes of a machine, in milliseconds. */
export const machineTime = () => Number(process.hrtime.bigint()) / 1e6;
