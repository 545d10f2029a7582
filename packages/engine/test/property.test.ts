import { http } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, GETHS, NODES, TIGHT_LIMITS } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { readCalls, readGroups, show, times, useTargets } from "./targets.js";

const NO_OVERRIDES = { code: -32602, message: "too many arguments, want at most 2" };

const NO_MULTICALL3 = `0x${"33".repeat(20)}`;

/** The node, with a lower gas cap and limits on what goes in and out, all drawn at random. */
function underRandomLimits(node, random) {
  const gas = 4_000_000 + random.int(12_000_000);
  const replyBytes = random.int(2) ? Infinity : 3000 + random.int(5000);
  const inputBytes = random.int(3) ? Infinity : 3000 + random.int(3000);
  async function request({ method, params }) {
    if (method !== "eth_call") return node.rpc(method, ...params);
    const [call, ...rest] = params;
    if (call.data.length / 2 > inputBytes) throw { status: 413, message: "Too large" };
    const capped = `0x${Math.min(gas, Number(call.gas ?? gas)).toString(16)}`;
    const result = await node.rpc(method, { ...call, gas: capped }, ...rest);
    if (result.length / 2 - 1 <= replyBytes) return result;
    throw { code: -32000, message: "result exceeding --rpc.returndata.limit" };
  }
  return { gas, request };
}

/** The node as it is, over HTTP and in batches. */
const underOwnLimits = (node) => ({ gas: TIGHT_LIMITS.gasCap, request: http(node.url).request });

describeOn([...NODES, "hardhat"], "the engine under random limits", (name) =>
  compareWithPlainCalls(name, { limit: underRandomLimits, rounds: name === "hardhat" ? 2 : 8 }),
);

describeOn(GETHS, "the engine under the node's own limits, turned down", (name) =>
  compareWithPlainCalls(name, { limit: underOwnLimits, rounds: 4, chain: TIGHT_LIMITS }),
);

async function compareWithPlainCalls(name, { limit, rounds, chain }) {
  const { node, addresses, raw, encode, alone } = await useTargets(name, chain);

  function randomCalls(random, gas, { writes }) {
    const pick = (list) => list[random.int(list.length)];
    // Runs of zeros at either end are what the packing treats specially.
    const data = () =>
      Hex.fromBytes(
        random
          .bytes(pick([0, 1, 4, 31, 32, 33, 36, 64, 100, 260]))
          .fill(0, random.int(40), random.int(90)),
      );
    const kinds = [
      () => encode("word", random.bigint(8 * random.int(32) + 1)),
      () => encode("word", pick([0n, 0n, 0n, 2n ** 256n - 1n])),
      () => encode("give", data()),
      () => encode("refuse", data()),
      () => encode("refuse", "0x"),
      data,
    ];
    const rare = [
      () => encode("burn"),
      () => encode("spend", BigInt(Math.floor(gas * pick([0.01, 0.1, 0.3, 0.6, 0.9, 2])))),
      () => encode("trySpend", BigInt(Math.floor(gas * pick([0.02, 0.3, 0.8, 2])))),
      () => encode("forward", MULTICALL3, "0x3408e470"),
      () => encode("flood", 2500n),
    ];
    if (writes) kinds.push(() => encode(pick(["bump", "tryBump", "count"])));
    const odds = pick([0, 0.02, 0.2]);
    const calldata = () => pick(random.float() < odds ? rare : kinds)();
    const targets = [...addresses, random.address()];
    const parts = times(1 + random.int(4), () => {
      const list = times(1 + random.int(12), calldata);
      return pick([
        () => targets.flatMap((to) => list.map((each) => raw(to, each))),
        () => list.flatMap((each) => targets.map((to) => raw(to, each))),
        () => times(20, () => raw(pick(targets), pick(list))),
        () => times(random.int(200), () => raw(targets[0], encode("word", 0n))),
        () => [raw(MULTICALL3, `0x4d2301cc${node.accounts[1].slice(2).padStart(64, "0")}`)],
      ])();
    });
    return parts.flat().slice(random.int(3));
  }

  describe.each([
    ["override", { overrides: true }, {}],
    ["creation", {}, { deployless: true }],
    ["multicall3", {}, {}],
    ["plain", {}, { multicallAddress: NO_MULTICALL3 }],
  ])("by the %s route", (route, abilities, options) => {
    function scenario(seed, kinds) {
      const random = seeded(`${name} ${route} ${seed}`);
      const { gas, request } = limit(node, random);
      const provider = {
        async request(args) {
          if (args.params.length > 2 && !abilities.overrides) throw NO_OVERRIDES;
          return request(args);
        },
      };
      const calls = randomCalls(random, gas, kinds);
      const asked = { from: options.multicallAddress, gas: `0x${gas.toString(16)}` };
      return { provider, calls, expected: Promise.all(calls.map((call) => alone(call, asked))) };
    }

    it("gives what plain calls give", async () => {
      const routes = new Set();
      for (let seed = 0; seed < rounds; seed++) {
        const { provider, calls, expected } = scenario(seed, {});
        const onRoute = (report) => routes.add(report.route);
        const outcomes = await readCalls(provider, calls, { ...options, onRoute });
        expect(outcomes.map(show), `seed ${seed}`).toEqual(await expected);
      }
      expect(routes).toContain(route);
    });

    it.runIf(route === "override" || route === "creation")("keeps writes apart", async () => {
      let count = 0;
      for (let seed = 0; seed < rounds; seed++) {
        const { provider, calls, expected } = scenario(`apart ${seed}`, { writes: true });
        const groups = calls.map((call) => [call]);
        const apart = await readGroups(provider, groups, options);
        // Those in doubt are left to the caller.
        const settled = (await expected).filter((_, i) => apart[i]);
        expect(apart.filter(Boolean).flat().map(show), `seed ${seed}`).toEqual(settled);
        count += settled.length;
      }
      expect(count).toBeGreaterThan(10 * rounds);
    });
  });
}
