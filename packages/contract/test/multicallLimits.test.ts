// Multicalls and queries that run into each of geth's own limits.
import { multicall } from "@ethin/contract";
import { http } from "@ethin/jsonrpc";
import { map, orElse, query, read, range as upTo } from "@ethin/query";
import { deployBalances } from "@ethin/testkit/balances";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { balanceCalls, deployToil } from "@ethin/testkit/readJobs";
import { describeOn, GETHS, TIGHT_LIMITS, useChain } from "@ethin/testkit/suite";
import { keccak256, toHex } from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { NO_OVERRIDES, range, summarize } from "./chain.js";

/** Holds a loop without end. */
const LOOP = `0x${"11".repeat(20)}`;
const PLAINLY = { multicallAddress: `0x${"33".repeat(20)}` };

const NO_CREATION = { error: { code: -32602, message: "missing value for required field to" } };

const ROUTES = [
  ["by state override", {}, {}],
  ["by creation code", NO_OVERRIDES, { deployless: true }],
  ["through Multicall3", NO_OVERRIDES, {}],
  ["by plain calls", NO_OVERRIDES, PLAINLY],
];

/** A provider behind a proxy. `replies` gathers the text of each reply that is or holds an error. */
async function connect(chain, script, options) {
  const proxy = await startProxy(chain.url, script);
  onTestFinished(proxy.stop);
  const replies = [];
  async function watched(url, init) {
    const response = await fetch(url, init);
    const text = await response.clone().text();
    if (!response.ok || text.includes('"error"')) replies.push(text);
    return response;
  }
  const provider = http(proxy.url, { fetch: watched, retry: { initialDelay: 1 }, ...options });
  return { provider, proxy, hasMet: (words) => replies.some((text) => text.includes(words)) };
}

const run = async (provider, contracts, options) =>
  summarize(await multicall(provider, { contracts, ...options }));

describeOn(GETHS, "under tight limits on gas, bodies and batches", async (name) => {
  const chain = await useChain(name, TIGHT_LIMITS);
  const { tokens, holders, minted } = await deployBalances(chain, 10, 200);
  const { digest } = await deployToil(chain);
  const random = seeded("tight limits");

  describe.each(ROUTES)("a multicall %s", (_, script, options) => {
    it("reads more balances than the gas cap or a batch holds", async () => {
      const { provider, proxy, hasMet } = await connect(chain, script);
      const count = options === PLAINLY ? 200 : 2000;
      const contracts = balanceCalls(tokens, holders).slice(0, count);
      expect(await run(provider, contracts, options)).toEqual(minted.slice(0, count));
      expect(proxy.calls("eth_call").length).toBeGreaterThan(1);
      expect(hasMet("batch too large")).toBe(options === PLAINLY);
    });

    it("sends more calldata than a body holds, or the gas cap pays for", async () => {
      const { provider } = await connect(chain, script);
      const payloads = range(16).map(() => random.bytes(80_000));
      const digests = await run(provider, payloads.map(digest), options);
      expect(digests.map((each) => toHex(each))).toEqual(payloads.map((each) => keccak256(each)));
    });
  });

  it("fails a call that no body holds, and not its neighbours", async () => {
    const { provider } = await connect(chain);
    const [first, second] = balanceCalls(tokens, holders);
    const results = await run(provider, [first, digest(random.bytes(600_000)), second]);
    expect(results).toEqual([minted[0], expect.stringMatching(/413.*too large/), minted[1]]);
  });

  it("splits a batch of plain calls whose replies are too large", async () => {
    const { provider, hasMet } = await connect(chain);
    // The identity precompile.
    const to = toHex(4, { size: 20 });
    const payloads = range(6).map(() => random.hex(1500));
    const echo = (data) => provider.request({ method: "eth_call", params: [{ to, data }] });
    expect(await Promise.all(payloads.map(echo))).toEqual(payloads);
    expect(hasMet("response too large")).toBe(true);
  });
});

// No fork changes what a time limit does.
describeOn(["geth"], "under a time limit for a call", async (name) => {
  const chain = await useChain(name, {
    state: { [LOOP]: { code: "0x5b5f56" } },
    gasCap: 2e9,
    geth: ["--rpc.evmtimeout", "400ms"],
  });
  const { work } = await deployToil(chain);
  // A few milliseconds each, and seconds in all.
  const slow = (tag) => work(200_000, tag);

  it.each(ROUTES.slice(0, 3))("a multicall %s takes shorter pages", async (_, script, options) => {
    const { provider, hasMet } = await connect(chain, script);
    expect(await run(provider, range(500).map(slow), options)).toEqual(range(500));
    expect(hasMet("execution aborted (timeout = 400ms)")).toBe(true);
  });

  it("a query takes shorter pages", async () => {
    const { provider, hasMet } = await connect(chain);
    const rows = map(upTo(500), (i) => read(slow(i)));
    expect(await query(provider, rows)).toEqual(range(500));
    expect(hasMet("execution aborted (timeout = 400ms)")).toBe(true);
  });

  it("a call that never ends in time fails alone", async () => {
    const { provider } = await connect(chain);
    const contracts = [slow(1n), { ...slow(2n), address: LOOP }, slow(3n)];
    expect(await run(provider, contracts)).toEqual([1n, "execution aborted (timeout = 400ms)", 3n]);
  });

  it("a call during which the node stalled once is asked again", async () => {
    let hasStalled = false;
    const { provider, hasMet } = await connect(chain, {
      item: (call) =>
        call.method === "eth_call" && !call.params[0].to ? NO_CREATION : NO_OVERRIDES.item(call),
      // The first time that the call is asked alone, geth is given the loop in its place.
      node(calls, ask) {
        const [first] = calls;
        if (hasStalled || !first?.params[0]?.from) return ask(calls);
        hasStalled = true;
        return ask([{ ...first, params: [{ to: LOOP }, "latest"] }]);
      },
    });
    const value = await query(provider, orElse(read(work(1, 7n)), 0n), PLAINLY);
    expect(hasMet("execution aborted")).toBe(true);
    expect(value).toBe(7n);
  });
});

describeOn(["geth"], "under a time limit for a request", async (name) => {
  const gethConfig = "[Node.HTTPTimeouts]\nWriteTimeout = 1_000_000_000\n";
  const chain = await useChain(name, { gethConfig });
  const { work } = await deployToil(chain);

  /**
   * geth leaves itself 100 ms to say that time is up. On a busy machine it drops the connection, and
   * this says it in geth's place.
   */
  async function fetchPastDrops(url, init) {
    try {
      return new Response(await (await fetch(url, init)).text());
    } catch {
      const error = { code: -32002, message: "request timed out" };
      const toReply = ({ id }) => ({ jsonrpc: "2.0", id, error });
      const sent = await new Response(init.body).json();
      return Response.json(Array.isArray(sent) ? sent.map(toReply) : toReply(sent));
    }
  }

  it("a batch that its slow calls use up is split", async () => {
    // Sending the rest again as it is would hide the lack of a split, given enough attempts.
    const options = { retry: false, fetch: fetchPastDrops };
    const { provider } = await connect(chain, NO_OVERRIDES, options);
    const contracts = range(100).map((tag) => work(3_000_000, tag));
    const results = await run(provider, contracts, PLAINLY);
    const failures = new Set(results.filter((result) => typeof result === "string"));
    expect([...failures], "failures").toEqual([]);
    expect(results).toEqual(range(100));
  });
});
