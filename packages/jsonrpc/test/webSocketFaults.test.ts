// Servers that no real node can play, and options.
import { inspect } from "node:util";
import { afterEach, describe, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { webSocket } from "../src/index.js";
import { echo, failure, freezeTime, until } from "./setup.js";
import { connectToScript as connect, notification } from "./socketServer.js";

afterEach(() => void vi.useRealTimers());

it("skips junk and unknown ids, and reads a binary message with its id as text", async () => {
  const provider = await connect(({ id }) => [
    "<html>",
    "null",
    { id: 99, result: "0xbad0" },
    { id: { toString: 1 }, result: "0xbad0" },
    { id: null, result: "0xbad0" },
    { method: "eth_subscription" },
    Buffer.from(JSON.stringify({ id: `${id}`, result: "0x01" })),
  ]);
  expect(await provider.request(echo(1))).toBe("0x01");
});

it.each(["", "\n"])("reads several messages in one frame, with %j between them", async (gap) => {
  const values = ['a "}{" and a \\', "b"];
  const provider = await connect(({ id }) => [
    { id, result: "0x1" },
    values.map((value) => JSON.stringify(notification("0x1", value))).join(gap),
  ]);
  const heard = [];
  await provider.subscribe(["newHeads"], (value) => heard.push(value));
  await vi.waitFor(() => expect(heard).toEqual(values), { timeout: 10_000 });
});

describe("an error without an id", () => {
  const limited = { id: null, error: { code: -32005, message: "rate limit exceeded" } };

  it("belongs to the only call that waits", async () => {
    const provider = await connect(({ id }) => [id === 1 ? limited : { id, result: "0x01" }]);
    expect(await provider.request(echo(1))).toBe("0x01");
  });

  it("is not blamed on a write while an abandoned call is unanswered", async () => {
    const controller = new AbortController();
    const provider = await connect(
      ({ id }) => (id === 1 ? void controller.abort() : [limited, { id, result: id }]),
      { keepAlive: false },
    );
    await failure(provider.request(echo(1), controller));
    expect(await provider.request({ method: "eth_sendTransaction" })).toBe(2);
  });
});

it("delivers, in order, notifications that follow the confirmation at once", async () => {
  const provider = await connect(({ id }) => [
    JSON.stringify([{ id, result: "0xa" }, notification("0xa", 1)]),
    notification("0xa", 2),
  ]);
  const seen = [];
  await provider.subscribe(["newHeads"], (result) => seen.push(result));
  await until(() => seen.length === 2);
  expect(seen).toEqual([1, 2]);
});

it("keeps a subscription whose first notification overtakes the confirmation", async () => {
  const methods = [];
  const provider = await connect(({ id, method }, socket) => {
    methods.push(method);
    if (method !== "eth_subscribe") return [notification("0xa", 2), { id, result: "0x" }];
    setTimeout(() => socket.send(JSON.stringify({ id, result: "0xa" })), 20);
    return [notification("0xa", 1)];
  });
  const seen = [];
  await provider.subscribe(["newHeads"], (result) => seen.push(result));
  await provider.request(echo(1));
  await until(() => seen.includes(2));
  expect(methods).toEqual(["eth_subscribe", "eth_call"]);
});

it("backs off from a server that confirms a subscription and hangs up", async () => {
  freezeTime();
  const times = [];
  const provider = await connect(
    ({ id }, socket) => {
      times.push(performance.now());
      socket.send(JSON.stringify({ id, result: "0xa" }));
      socket.close();
    },
    { keepAlive: false, reconnect: { initialDelay: 100, maxDelay: 400, jitter: false } },
  );
  let drops = 0;
  provider.on("disconnect", () => drops++);
  await provider.subscribe(["newHeads"], () => {});
  for (const [i, delay] of [100, 200, 400, 400].entries()) {
    while (drops <= i) await vi.advanceTimersByTimeAsync(0);
    await vi.advanceTimersByTimeAsync(delay);
    await until(() => times.length === i + 2);
  }
  expect(times.slice(1).map((time, i) => time - times[i])).toEqual([100, 200, 400, 400]);
  provider.close();
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(0);
});

it("gives up on a handshake that never ends", async () => {
  const hang = { verifyClient: (_, _accept) => {} };
  const provider = await connect(() => [], { keepAlive: { timeout: 20 }, retry: false }, hang);
  expect((await failure(provider.request(echo(1)))).message).toContain("no sign of life");
});

describe("secrets", () => {
  const path = "/v2/path-SECRET?key=query-SECRET";
  const echoOf = ({ url, headers }) => `${url} ${headers.authorization}`;
  const shown = (value) => inspect(value, { depth: null, showHidden: true });

  it.each([
    ["an error", ({ id }, _, request) => [{ id, error: { code: 1, message: echoOf(request) } }]],
    ["the reason for closing", (_, socket, request) => socket.close(1008, echoOf(request))],
  ])("stay out of %s", async (_, answer) => {
    const provider = await connect(answer, { retry: false }, { path });
    const text = shown([await failure(provider.request(echo(1))), provider]);
    expect(text).toContain("[hidden]");
    expect(text).not.toMatch(/SECRET|bWU6cGFz/);
  });

  it("stay out of what the class throws", async () => {
    class Refusing {
      constructor(url) {
        throw new Error(`Cannot open ${url}`);
      }
    }
    const provider = await connect(() => [], { WebSocket: Refusing }, { path });
    const error = await failure(provider.request(echo(1)));
    expect(error.name).toBe("NetworkError");
    expect(shown(error)).not.toContain("SECRET");
  });
});

it.each([
  ["url", "http://127.0.0.1/SECRET", {}],
  ["url", "SECRET", {}],
  ["WebSocket", "ws://127.0.0.1", { WebSocket: "ws" }],
  ["keepAlive.interval", "ws://127.0.0.1", { keepAlive: { interval: 0 } }],
  ["keepAlive.timeout", "ws://127.0.0.1", { keepAlive: { timeout: "soon" } }],
  ["factor", "ws://127.0.0.1", { reconnect: { factor: 0 } }],
  ["timeout", "ws://127.0.0.1", { timeout: 0 }],
])("refuses a bad %s at once", (option, url, options) => {
  expect(() => webSocket(url, { WebSocket, ...options })).toThrow(
    expect.objectContaining({ option, message: expect.not.stringContaining("SECRET") }),
  );
});
