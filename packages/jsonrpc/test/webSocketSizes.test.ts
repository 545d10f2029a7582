// Servers that close the socket when a message is over their limit.
import { expect, it } from "vitest";
import { limitMet } from "../src/internal/node.js";
import { failure } from "./setup.js";
import { connectToScript } from "./socketServer.js";

const sized = (size, method = "eth_call") => ({ method, params: ["0".repeat(size)] });
const withCode = (socket) => socket.close(1009);
const withoutCode = (socket) => socket.terminate();

/** `refuses` gets a message's size, and the sizes so far. The server then answers nothing more. */
async function connect(refuses, close, options = {}) {
  const seen = [];
  const provider = await connectToScript(({ id, params }, socket) => {
    if (socket.readyState !== socket.OPEN) return [];
    const size = params[0].length;
    seen.push(size);
    if (!refuses(size, seen)) return [{ id, result: size }];
    close(socket);
    return [];
  }, options);
  return { provider, seen };
}

it("fails each large message alone after the code 1009, at no cost to the retries of others", async () => {
  const { provider } = await connect((size) => size > 50_000, withCode, { retry: false });
  const requests = [60_000, 80_000, 40_000, 70_000, 1].map((size) => provider.request(sized(size)));
  const outcomes = await Promise.all(requests.map((request) => request.catch(limitMet)));
  expect(outcomes).toEqual(["input", "input", 40_000, "input", 1]);
});

it("without a code, blames a large message when the socket closes on it twice", async () => {
  const { provider, seen } = await connect((size) => size > 2e6, withoutCode);
  const [error, small] = await Promise.all([
    failure(provider.request(sized(3e6))),
    provider.request(sized(1)),
  ]);
  expect([limitMet(error), small, seen]).toEqual(["input", 1, [3e6, 3e6, 1]]);
  expect(error.message).toMatch(/a message of 30000\d\d bytes is too large/);
});

it.each([
  ["a large message for one broken connection", 3e6, [1], withoutCode],
  ["a size that was answered before", 3e6, [2, 3, 4], withoutCode],
  ["a small message", 100, [1, 2, 3], withCode],
])("does not blame %s", async (_, size, broken, close) => {
  const { provider } = await connect((_, seen) => broken.includes(seen.length), close);
  expect(await provider.request(sized(size))).toBe(size);
  expect(await provider.request(sized(size))).toBe(size);
});

it("does not send a write again that was under way beside a large message", async () => {
  const methods = [];
  const provider = await connectToScript(({ method }, socket) => {
    methods.push(method);
    if (method === "eth_call") withCode(socket);
  });
  const errors = await Promise.all([
    failure(provider.request(sized(1, "eth_sendTransaction"))),
    failure(provider.request(sized(60_000))),
  ]);
  expect(errors.map(limitMet)).toEqual([undefined, "input"]);
  expect(methods).toEqual(["eth_sendTransaction", "eth_call"]);
});
