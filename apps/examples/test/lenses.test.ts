import { morphoMarket } from "@ethin/testkit/protocols/morpho";
import { deploySafe } from "@ethin/testkit/protocols/safe";
import { filledSlots } from "@ethin/testkit/protocols/slots";
import { deployUniswapV3 } from "@ethin/testkit/protocols/uniswapV3";
import { deployUniswapV4 } from "@ethin/testkit/protocols/uniswapV4";
import { describeOn, GETHS, useChain } from "@ethin/testkit/suite";
import { countTraffic } from "@ethin/testkit/traffic";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { expect, it } from "vitest";
import { readFees } from "../src/query/fees.js";
import { readModules } from "../src/query/modules.js";
import { readPoolStates } from "../src/query/poolStates.js";
import { readQuote } from "../src/query/quote.js";
import { readSlots } from "../src/query/slots.js";
import { readGain } from "../src/query/swap.js";
import { readTicks } from "../src/query/ticks.js";
import { readUnhealthy } from "../src/query/unhealthy.js";

const AMOUNT = 10n ** 21n;

const poolAbi = viem.parseAbi(["function ticks(int24) view returns (uint128, int128)"]);

describeOn(GETHS, "queries in the place of lenses", async (node) => {
  const [morpho, slots] = [morphoMarket(240), filledSlots(300)];
  const chain = await useChain(node, { state: { ...morpho.state, ...slots.state } });
  const v3 = await deployUniswapV3(chain, 3);
  const client = viem.createPublicClient({ transport: viem.http(chain.url, { retryCount: 0 }) });
  const call = async (contract, functionName, args, account?) =>
    (await client.simulateContract({ ...contract, functionName, args, account })).result;

  async function inOneCall(example, ...args) {
    const { traffic, fetch } = countTraffic();
    const value = await example(http(chain.url, { fetch }), ...args);
    expect(traffic.ethCalls).toHaveLength(1);
    return value;
  }

  it("finds the ticks at which the positions of each pool end", async () => {
    const expected = v3.pools.map(({ address, positions }) => {
      const ticks = [...new Set(positions.flatMap(Object.values))].sort((a, b) => a - b);
      return Promise.all(
        ticks.map(async (tick) => {
          const [, liquidityNet] = await call({ address, abi: poolAbi }, "ticks", [tick]);
          return { tick: BigInt(tick), liquidityNet };
        }),
      );
    });
    const pools = v3.pools.map(({ address }) => address);
    expect(await inOneCall(readTicks, pools)).toEqual(await Promise.all(expected));
  });

  it("finds those whom Morpho would liquidate, and what it would ask of them", async () => {
    const { address, id, params, borrowers, liquidator } = morpho;
    const expected = { borrowers: [], debt: 0n };
    for (const borrower of borrowers) {
      try {
        await call(morpho, "liquidate", [params, borrower, 1n, 0n, "0x"], liquidator);
      } catch (error) {
        expect(error.message).toContain("position is healthy");
        continue;
      }
      const [, shares] = await call(morpho, "position", [id, borrower]);
      const [debt] = await call(morpho, "repay", [params, 0n, shares, borrower, "0x"], liquidator);
      expected.borrowers.push(borrower);
      expected.debt += debt;
    }
    expect(expected.borrowers).toHaveLength(3);
    expect(await inOneCall(readUnhealthy, address, id, borrowers)).toEqual(expected);
  });

  const quote = async (...tokens) => {
    const path = viem.concat(tokens.flatMap((token) => [viem.toHex(3000, { size: 3 }), token]));
    return (await call(v3.quoter, "quoteExactInput", [viem.slice(path, 3), AMOUNT]))[0];
  };

  it("quotes two hops as the quoter does a path", async () => {
    const quoted = await inOneCall(readQuote, v3.quoter.address, v3.tokens, AMOUNT);
    expect(quoted).toBe(await quote(...v3.tokens));
  });

  it("gives the fees that each position would collect alone", async () => {
    const { manager, owner } = v3;
    const all = 2n ** 128n - 1n;
    const expected = await Promise.all(
      Array.from({ length: 12 }, async (_, i) => {
        const id = BigInt(i + 1);
        return { id, fees: await call(manager, "collect", [[id, owner, all, all]], owner) };
      }),
    );
    expect(expected.flatMap(({ fees }) => fees)).not.toContain(0n);
    expect(await inOneCall(readFees, manager.address, owner)).toEqual(expected);
  });

  it("gains by an approval and a swap what the quoter promises", async () => {
    const [tokenIn, tokenOut] = v3.tokens;
    const order = { trader: v3.trader, tokenIn, tokenOut };
    const gain = await inOneCall(readGain, v3.router.address, order, AMOUNT);
    expect(gain).toBe(await quote(tokenIn, tokenOut));

    // Without a program, the calls run in the next block.
    const inner = http(chain.url);
    const request = (call) =>
      call.method === "eth_call" && call.params[2]
        ? Promise.reject({ code: -32602, message: "too many arguments, want at most 2" })
        : inner.request(call);
    expect(await readGain({ request }, v3.router.address, order, AMOUNT)).toBe(gain);
  });

  it.each([0, 5])("walks the %i modules of a Safe", async (count) => {
    const safe = await deploySafe(chain, count);
    const modules = await inOneCall(readModules, safe.address);
    expect(modules.map((module) => viem.toHex(module))).toEqual(safe.modules);
  });

  it("reads storage slots, and zero past the last", async () => {
    const words = await inOneCall(readSlots, slots.address, 301);
    expect(words.map((word) => viem.toHex(word))).toEqual([...slots.words, viem.zeroHash]);
  });

  it("reads the state that V4 pools were given", async () => {
    const { manager, pools } = await deployUniswapV4(chain, 6);
    const expected = pools.map(({ sqrtPrice, lpFee, liquidity }) => {
      const tick = Math.floor((2 * Math.log(Number(sqrtPrice) / 2 ** 96)) / Math.log(1.0001));
      return { sqrtPrice, tick, lpFee, liquidity };
    });
    expect(new Set(expected.map(({ tick }) => tick < 0)).size).toBe(2);
    const ids = pools.map(({ id }) => id);
    expect(await inOneCall(readPoolStates, manager.address, ids)).toEqual(expected);
  });
});
