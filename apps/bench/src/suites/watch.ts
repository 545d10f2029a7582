// What following a contract's events costs in a minute. All rows run side by side, in real time.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { type Backend, forkingChain } from "@ethin/testkit/forkingChain";
import { TOKEN } from "@ethin/testkit/logChain";
import { watchEvents } from "ethin/contract";
import * as viem from "viem";
import { printTable } from "../report.js";

const WARM_UP_MS = 84_000;
const MINUTE_MS = 60_000;

const query = { address: TOKEN, abi: viem.erc20Abi, eventName: "Transfer" } as const;
const word = (value: number) => viem.numberToHex(value, { size: 32 });
const [TRANSFER] = viem.encodeEventTopics(query);

type Call = { method: string; params?: unknown };
type Provider = { request(call: Call): Promise<unknown> };

/** A node with full blocks, which counts what it is asked. It has geth's filters and headers. */
function startNode(blockMs: number, isBusy: boolean, backend: Backend) {
  const chain = forkingChain();
  const traffic = { calls: 0, bytes: 0 };
  const listeners: ((header: unknown) => void)[] = [];
  const filters: { filter: object; next: number }[] = [];
  const header = () => {
    const block = chain.answer({ method: "eth_getBlockByNumber", params: ["latest"] }, backend);
    return { ...Object(block), transactions: undefined };
  };
  const count = (reply: unknown) => {
    traffic.bytes += JSON.stringify(reply).length;
    return reply;
  };

  function answer(call: Call): unknown {
    const [first] = (call.params ?? []) as [object];
    if (call.method === "eth_getHeaderByNumber") return header();
    if (call.method === "eth_uninstallFilter") return true;
    if (call.method === "eth_newFilter") {
      return viem.toHex(filters.push({ filter: first, next: chain.height + 1 }) - 1);
    }
    const installed = call.method === "eth_getFilterChanges" && filters[Number(first)];
    if (!installed) return chain.answer(call, backend);
    const params = [{ ...installed.filter, fromBlock: viem.toHex(installed.next) }];
    installed.next = chain.height + 1;
    return chain.answer({ method: "eth_getLogs", params }, backend);
  }

  const timer = setInterval(() => {
    const topics = [TRANSFER as string, word(1), word(2)];
    chain.mine(isBusy ? [{ address: TOKEN, topics, data: word(chain.height) }] : []);
    for (const listener of listeners) listener(count(header()));
  }, blockMs);
  return {
    chain,
    traffic,
    stopMining: () => clearInterval(timer),
    subscribe: async (_: unknown, listener: (header: unknown) => void) => listeners.push(listener),
    async request(call: Call) {
      traffic.calls++;
      await sleep(25);
      return count(answer(call));
    },
  };
}

type Node = ReturnType<typeof startNode>;
type Watch = (node: Node, onEvent: () => void, signal: AbortSignal) => void;

async function follow(provider: Provider, onEvent: () => void, signal: AbortSignal) {
  for await (const _ of watchEvents(provider, { ...query, fromBlock: 1n, signal })) onEvent();
}

const CLIENTS: Record<string, Watch> = {
  ethin: ({ request }, ...rest) => follow({ request }, ...rest),
  "ethin, subscribed": (node, ...rest) => follow(node, ...rest),
  "ethin, four watchers": ({ request }, onEvent, signal) => {
    const provider = { request };
    for (let i = 0; i < 4; i++) void follow(provider, i === 0 ? onEvent : () => {}, signal);
  },
  viem({ request }, onEvent, signal) {
    const client = viem.createPublicClient({ transport: viem.custom({ request }) });
    const stop = client.watchContractEvent({ ...query, onLogs: (logs) => logs.forEach(onEvent) });
    signal.addEventListener("abort", stop);
  },
};

async function measure(watch: Watch, blockMs: number, isBusy: boolean, backend: Backend) {
  const node = startNode(blockMs, isBusy, backend);
  const controller = new AbortController();
  let events = 0;
  watch(node, () => events++, controller.signal);
  await sleep(WARM_UP_MS);
  const before = { ...node.traffic };
  await sleep(MINUTE_MS);
  const { calls, bytes } = node.traffic;
  node.stopMining();
  await sleep(15_000);
  controller.abort();
  // viem installs its filter only after its first pause, and misses the events until then.
  const missable = watch === CLIENTS.viem ? 5000 / blockMs + 1 : 0;
  const missed = isBusy ? node.chain.height - events : 0;
  assert(missed >= 0 && missed <= missable, `${watch.name} missed ${missed} events.`);
  return `${calls - before.calls} (${Math.round((bytes - before.bytes) / 1000)} kB)`;
}

const CASES = [
  ["an event in every block", true, { isStrict: true, crowd: 100 }],
  ["no events", false, { isStrict: true, crowd: 100 }],
  ["no events; the node takes a range past its head", false, { crowd: 100 }],
] as const;

const rows = CASES.flatMap(([contract, isBusy, backend]) =>
  Object.entries(CLIENTS).map(async ([client, watch]) => {
    const [slow, fast, fastest] = (await Promise.all(
      [12_000, 2000, 250].map((blockMs) => measure(watch, blockMs, isBusy, backend)),
    )) as [string, string, string];
    return { contract, client, "12 s": slow, "2 s": fast, "250 ms": fastest };
  }),
);
printTable("Calls a minute, and what is received, by block time", await Promise.all(rows));
