import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import type { Rpc } from "../node.js";

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/**
 * A client on geth's local socket, which serves the engine API too, and is free of the limits that
 * a test sets on HTTP. `notified` is called for each message of any subscription.
 */
export async function connectIpc(path: string, notified: () => void): Promise<Rpc> {
  const socket = connect(path);
  await once(socket, "connect");
  const waiters = new Map<number, Waiter>();
  let lastId = 0;

  const lines = createInterface({ input: socket });
  lines.on("line", (line) => {
    const { id, result, error } = JSON.parse(line);
    if (id === undefined) return notified();
    if (error) waiters.get(id)?.reject(Object.assign(new Error(error.message), error));
    else waiters.get(id)?.resolve(result);
    waiters.delete(id);
  });
  // An error closes the socket, and is reported from there.
  lines.on("error", () => {});
  socket.on("error", () => {});
  socket.on("close", () => {
    for (const { reject } of waiters.values()) reject(new Error("geth has stopped."));
  });

  return <Result>(method: string, ...params: unknown[]) =>
    new Promise<Result>((resolve, reject) => {
      if (!socket.writable) throw new Error("geth has stopped.");
      const id = ++lastId;
      waiters.set(id, { resolve, reject });
      socket.write(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    });
}
