import { once } from "node:events";
import { onTestFinished } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { webSocket } from "../src/index.js";

/** A provider for a server that sends whatever `answer` returns, as one message each. */
export async function connectToScript(answer, options = {}, { path = "", ...serverOptions } = {}) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, ...serverOptions });
  await once(server, "listening");
  server.on("connection", (socket, request) =>
    socket.on("message", (text) => {
      for (const reply of answer(JSON.parse(text), socket, request) ?? []) {
        socket.send(reply.constructor === Object ? JSON.stringify(reply) : reply);
      }
    }),
  );
  const url = `ws://me:pass-SECRET@127.0.0.1:${server.address().port}${path}`;
  const provider = webSocket(url, { WebSocket, retry: { initialDelay: 0 }, ...options });
  onTestFinished(() => {
    provider.close();
    server.close();
  });
  return provider;
}

export const notification = (subscription, result) => ({
  method: "eth_subscription",
  params: { subscription, result },
});
