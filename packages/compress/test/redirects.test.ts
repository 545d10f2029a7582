import { gunzipSync } from "node:zlib";
import { compress_call, compressedFetch, compressModule } from "@ethin/compress";
import { http } from "@ethin/jsonrpc";
import { serve } from "@ethin/testkit/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { ECHO, ethCall, filler } from "./support/calls.js";

const call = ethCall({ to: ECHO, data: `0x${filler(1, 400)}` }, "latest");
const headers = { "content-type": "application/json", "x-api-key": "SECRET" };
const init = (more = {}) => ({ method: "POST", headers, body: JSON.stringify(call), ...more });

/** Two origins that take gzip. After `move`, the first redirects to the second. */
async function startOrigins(result = "0x01") {
  const seen = [];
  let status = 200;
  const start = (name) =>
    serve(({ headers }, body, response) => {
      const encoding = headers["content-encoding"];
      const payload = JSON.parse(encoding ? gunzipSync(body) : body);
      seen.push({ name, encoding, key: headers["x-api-key"], payload });
      if (name === "old" && status !== 200) {
        return response.writeHead(status, { location: moved.url }).end();
      }
      response.end(JSON.stringify({ jsonrpc: "2.0", id: payload.id, result }));
    });
  const [old, moved] = await Promise.all([start("old"), start("new")]);
  onTestFinished(() => Promise.all([old.stop(), moved.stop()]));
  function move(to = 307) {
    status = to;
    seen.length = 0;
  }
  return { url: old.url, seen, move };
}

describe.each([
  ["compressedFetch", () => compressedFetch({ mode: "proactive", algorithm: "jit" })],
  ["compressModule", () => (url, init) => compressModule(url, init, "proactive")],
])("%s, after gzip has worked,", (_, create) => {
  async function start(status?) {
    const origins = await startOrigins();
    const send = create();
    await send(origins.url, init());
    expect(origins.seen).toMatchObject([{ encoding: "gzip" }]);
    origins.move(status);
    return { ...origins, send };
  }

  test.each([307, 308])("follows a %i with the compressed body", async (status) => {
    const { url, seen, send } = await start(status);
    for (let i = 0; i < 2; i++)
      expect((await (await send(url, init())).json()).result).toBe("0x01");
    expect(seen.map(({ name, encoding }) => `${name} ${encoding}`).join()).toBe(
      "old gzip,new gzip,old gzip,new gzip",
    );
  });

  test("hands a redirect back at once under manual, and fails under error", async () => {
    const { url, seen, send } = await start();
    for (const body of [JSON.stringify(call), JSON.stringify([call, { ...call, id: 2 }])]) {
      const manual = init({ redirect: "manual", body });
      expect((await send(url, manual)).status).toBe(307);
      expect((await send(new Request(url, manual))).status).toBe(307);
    }
    await expect(send(url, init({ redirect: "error" }))).rejects.toThrow(TypeError);
    expect(seen.map(({ name }) => name)).toEqual(Array(5).fill("old"));
  });

  test("under http, takes no header of the caller's to the other origin", async () => {
    const { url, seen, send } = await start();
    expect(await http(url, { headers, fetch: send }).request(call)).toBe("0x01");
    expect(seen.map(({ name, key }) => [name, key])).toEqual([
      ["old", "SECRET"],
      ["new", undefined],
    ]);
  });
});

describe.each([
  ["compressedFetch", () => compressedFetch()],
  ["compress_call", () => (url, init) => compressModule(url, init, compress_call)],
])("%s", (_, create) => {
  const text = JSON.stringify(call);

  test.each([
    ["a Blob", (url) => [url, init({ body: new Blob([text]) })]],
    ["bytes", (url) => [url, init({ body: new TextEncoder().encode(text) })]],
    ["a Request", (url) => [new Request(url, init())]],
  ])("sends %s compressed and then plain, each through a redirect", async (_, toArguments) => {
    const { url, seen, move } = await startOrigins("0x");
    move();
    expect((await (await create()(...toArguments(url))).json()).result).toBe("0x");
    expect(seen.map(({ payload }) => payload.params.length)).toEqual([3, 3, 2, 2]);
    expect(seen.at(-1).payload).toEqual(call);
  });
});
