import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { deployed } from "@ethin/testkit/protocols/contracts";
import { morphoMarket } from "@ethin/testkit/protocols/morpho";
import { deploySafe } from "@ethin/testkit/protocols/safe";
import { filledSlots } from "@ethin/testkit/protocols/slots";
import { deployUniswapV3 } from "@ethin/testkit/protocols/uniswapV3";
import { deployUniswapV4 } from "@ethin/testkit/protocols/uniswapV4";
import { balanceCalls } from "@ethin/testkit/readJobs";
import { compile } from "@ethin/testkit/solc";
import { multicall } from "ethin/contract";
import { map, query, read } from "ethin/query";
import * as viem from "viem";
import { readFees } from "../../../examples/src/query/fees.js";
import { readModules } from "../../../examples/src/query/modules.js";
import { readPoolStates } from "../../../examples/src/query/poolStates.js";
import { readQuote } from "../../../examples/src/query/quote.js";
import { readSlots } from "../../../examples/src/query/slots.js";
import { readGain } from "../../../examples/src/query/swap.js";
import { readTicks } from "../../../examples/src/query/ticks.js";
import { readUnhealthy } from "../../../examples/src/query/unhealthy.js";
import { type Clients, compare, type Ways } from "../lenses/compare.js";
import * as staged from "../lenses/staged.js";
import { printTable } from "../report.js";

const LENSES = new URL("../lenses/Lenses.sol", import.meta.url);
const AMOUNT = 10n ** 21n;

const [morpho, slots] = [morphoMarket(5000), filledSlots(10_000)];
const node = await startChain("geth", { state: { ...morpho.state, ...slots.state } });
const v3 = await deployUniswapV3(node, 40);
const v4 = await deployUniswapV4(node, 50);
const safe = await deploySafe(node, 20);
const grid = await deployBalances(node, 50, 200);

/** A lens that is deployed already, so that none of its code is sent. */
async function lens(name: string, ...args: unknown[]) {
  const contract = await deployed(node, compile(LENSES, name));
  return ({ client }: Clients) => client.readContract({ ...contract, functionName: "read", args });
}

/** A lens that acts for an account, in whose place a state override puts it. */
function lensAt(address: viem.Address, name: string, ...args: unknown[]) {
  const { abi, deployedBytecode: code } = compile(LENSES, name);
  const stateOverride = [{ address, code }];
  return ({ client }: Clients) =>
    client.readContract({ address, abi, functionName: "read", args, stateOverride });
}

const pools = v3.pools.map(({ address }) => address);
const market = [morpho.address, morpho.id, morpho.borrowers] as const;
const route = [v3.quoter.address, v3.tokens, AMOUNT] as const;
const [tokenIn, tokenOut] = v3.tokens;
const swap = [v3.router.address, { trader: v3.trader, tokenIn, tokenOut }, AMOUNT] as const;
const poolIds = v4.pools.map(({ id }) => id);

const balances = map(grid.tokens, (address) =>
  map(grid.holders, (holder) =>
    read({ address, abi: viem.erc20Abi, functionName: "balanceOf", args: [holder] }),
  ),
);

const cases: Record<string, Ways> = {
  "Ticks of 4 V3 pools": {
    query: ({ provider }) => readTicks(provider, pools),
    lens: await lens("TicksLens", pools),
    viem: ({ client }) => staged.ticks(client, pools),
  },
  "The unhealthy of 5,000 borrowers": {
    query: ({ provider }) => readUnhealthy(provider, ...market),
    lens: await lens("UnhealthyLens", ...market),
    viem: ({ client }) => staged.unhealthy(client, ...market),
  },
  "A two-hop quote": {
    query: ({ provider }) => readQuote(provider, ...route),
    lens: await lens("QuoteLens", ...route),
    viem: ({ client }) => staged.quote(client, ...route),
  },
  "Fees of 160 positions": {
    query: ({ provider }) => readFees(provider, v3.manager.address, v3.owner),
    lens: lensAt(v3.owner, "FeesLens", v3.manager.address),
    "lens, rolling back": lensAt(v3.owner, "RevertingFeesLens", v3.manager.address),
    viem: ({ client }) => staged.fees(client, v3.manager.address, v3.owner),
  },
  "Approve and swap": {
    query: ({ provider }) => readGain(provider, ...swap),
    lens: lensAt(v3.trader, "GainLens", v3.router.address, tokenIn, tokenOut, AMOUNT),
    viem: ({ client }) => staged.gain(client, ...swap),
  },
  "20 modules of a Safe": {
    query: ({ provider }) => readModules(provider, safe.address),
    lens: await lens("ModulesLens", safe.address),
    viem: ({ client }) => staged.modules(client, safe.address),
  },
  "50 V4 pools": {
    query: ({ provider }) => readPoolStates(provider, v4.manager.address, poolIds),
    lens: await lens("PoolStatesLens", v4.manager.address, poolIds),
    viem: ({ client }) => staged.poolStates(client, v4.manager.address, poolIds),
  },
  "10,000 slots": {
    query: ({ provider }) => readSlots(provider, slots.address, slots.words.length),
    eth_getStorageAt: ({ batching }) =>
      Promise.all(
        slots.words.map((_, slot) =>
          batching.getStorageAt({ address: slots.address, slot: viem.toHex(slot) }),
        ),
      ),
  },
  "10,000 balances": {
    query: ({ provider }) => query(provider, balances),
    multicall: async ({ provider }) => {
      const contracts = balanceCalls(grid.tokens, grid.holders);
      return (await multicall(provider, { contracts })).map(({ result }) => result);
    },
  },
};

const results = [];
for (const [title, ways] of Object.entries(cases)) results.push(await compare(node, title, ways));
printTable("Queries beside lenses and staged viem", results.flat());
printTable(
  "The query ÷ the way after it",
  results.flatMap(([ours, peer]) => {
    if (!ours || !peer) return [];
    return {
      case: ours.case,
      beside: peer.way,
      gas: peer.gas > 0 ? ours.gas / peer.gas : "",
      "bytes received": ours["bytes received"] / peer["bytes received"],
    };
  }),
);

await node.stop();
