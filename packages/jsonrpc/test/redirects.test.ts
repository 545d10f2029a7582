import { openPage, startChromium } from "@ethin/testkit/browser";
import { missing } from "@ethin/testkit/requirements";
import { runBun, runDeno } from "@ethin/testkit/runtimes";
import { serve } from "@ethin/testkit/server";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { http } from "../src/index.js";
import { bundle } from "./bundle.js";
import { failure } from "./setup.js";

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "*, authorization",
};

/** The requests that `/node` got on either origin. */
let arrived = [];
beforeEach(() => {
  arrived = [];
});

/** `/307/away/…` and `/307/here/…` redirect to the rest of the path, on the other origin or this one. */
const start = (name) =>
  serve(({ method, url, headers }, body, response) => {
    if (method === "OPTIONS" || url === "/") return response.writeHead(200, CORS).end();
    if (url === "/loop") return response.writeHead(307, { location: url }).end();
    if (url === "/locked" && !headers["x-api-key"]) return response.writeHead(401, CORS).end();
    const [, status, where, rest] =
      /^\/(\d+)\/(away|here)(.*)/.exec(url === "/locked" ? "/307/away/node" : url) ?? [];
    if (status) {
      const location = (where === "here" ? "" : (name === "home" ? other : home).url) + rest;
      return response.writeHead(Number(status), { ...CORS, location }).end("Moved");
    }
    const call = JSON.parse(body.toString() || "{}");
    const secrets = [headers["x-api-key"], headers["x-team"], headers.authorization];
    if (url === "/node") arrived.push([name, call.method, secrets.filter(Boolean).length]);
    response.writeHead(200, CORS).end(JSON.stringify({ id: call.id, result: "0x1" }));
  });
const [home, other] = await Promise.all([start("home"), start("other")]);
afterAll(() => Promise.all([home.stop(), other.stop()]));

const headers = { "x-api-key": "SECRET", "x-team": "blue" };
const at = (path) => home.url.replace("//", "//user:password@") + path;
const write = { method: "eth_sendTransaction" };
const cases = [
  ["/307/away/node", "other", 0],
  ["/308/away/node", "other", 0],
  ["/307/here/node", "home", 3],
  ["/307/here/307/away/node", "other", 0],
];

describe("in Node", () => {
  it.each([...cases, ["/307/away/307/away/node", "home", 0]])(
    "%s ends on the %s origin, with %i of the caller's headers",
    async (path, origin, count) => {
      expect(await http(at(path), { headers }).request(write)).toBe("0x1");
      expect(arrived).toEqual([[origin, write.method, count]]);
    },
  );

  it("a provider without headers follows too", async () => {
    expect(await http(`${home.url}/307/away/node`).request(write)).toBe("0x1");
  });

  it("a 303 is not sent the call again", async () => {
    await failure(http(at("/303/away/node"), { headers }).request(write));
    expect(arrived).toEqual([["other", undefined, 0]]);
  });

  it("a loop is an error", async () => {
    const error = await failure(http(at("/loop"), { headers }).request(write));
    expect(error.message).toContain("too many redirects");
  });
});

const program = (path) =>
  bundle(`
    import { http } from "ethin/jsonrpc";
    const provider = http("${at(path)}", { headers: ${JSON.stringify(headers)} });
    console.log(await provider.request(${JSON.stringify(write)}).catch(String));
  `);

it.each([
  ["Deno", runDeno],
  ["Bun", runBun],
])("in %s, the headers stay with their origin", async (_, run) => {
  expect(await run(await program("/307/away/node"))).toBe("0x1\n");
  expect(arrived).toEqual([["other", write.method, 0]]);
});

describe.skipIf(missing("chromium"))("in Chromium", () => {
  let browser: Awaited<ReturnType<typeof startChromium>>;
  beforeAll(async () => {
    browser = await startChromium();
  });
  afterAll(() => browser.close());

  async function run(path) {
    const site = await serve((_, __, response) => response.end());
    const { page, close } = await openPage(browser);
    await page.goto(site.url);
    const logged = page.waitForEvent("console", (message) => message.type() === "log");
    await page.addScriptTag({ content: await program(path), type: "module" });
    const text = (await logged).text();
    await close();
    await site.stop();
    return text;
  }

  it.each(cases)(
    "%s runs the call once on the %s origin, with %i of the caller's headers",
    async (path, origin, count) => {
      expect(await run(path)).toBe("0x1");
      expect(arrived).toEqual([
        [origin, undefined, 0],
        [origin, write.method, count],
      ]);
    },
  );

  it("a redirect that only a request with the headers gets is an error", async () => {
    expect(await run("/locked")).toMatch(/^NetworkError.*hides where it redirects/);
    expect(arrived).toEqual([]);
  });
});
