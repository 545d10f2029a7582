import { equal } from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import { startChain } from "@ethin/testkit/chain";
import { startLink } from "@ethin/testkit/link";
import { seeded } from "@ethin/testkit/random";
import { sendTransaction, waitForReceipt } from "ethin/contract";
import { localSigner } from "ethin/contract/signer";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { createNonceManager, jsonRpc } from "viem/nonce";
import { printTable } from "../report.js";

const BLOCK_MS = 12_000;

type Hex = `0x${string}`;
/** Sends one payout, and gives the function that waits for its receipt. */
type Pay = (to: Hex) => Promise<() => Promise<unknown>>;

const random = seeded("payouts");
const chain = await startChain("geth", { automine: false });
const link = await startLink(chain.url, { uplinkBitsPerSecond: 50e6, roundTripMs: 50 });

/** Without an `interval`, each library polls at its own pace. */
type Connect = (key: Hex, fetch: typeof globalThis.fetch, interval?: number) => Pay;

const contenders: Record<string, Connect> = {
  ethin(key, fetch, interval) {
    const [provider, signer] = [http(link.url, { fetch }), localSigner(key)];
    return async (to) => {
      const hash = await sendTransaction(provider, { signer, to, value: 1n });
      return () => waitForReceipt(provider, hash, { interval });
    };
  },
  viem(key, fetchFn, pollingInterval) {
    const client = viem
      .createWalletClient({
        account: privateKeyToAccount(key, {
          nonceManager: createNonceManager({ source: jsonRpc() }),
        }),
        chain: viem.defineChain({
          id: chain.chainId,
          name: "Test",
          blockTime: BLOCK_MS,
          nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
          rpcUrls: { default: { http: [link.url] } },
        }),
        pollingInterval,
        transport: viem.http(link.url, { fetchFn, batch: true }),
      })
      .extend(viem.publicActions);
    return async (to) => {
      const hash = await client.sendTransaction({ to, value: 1n });
      return () => client.waitForTransactionReceipt({ hash });
    };
  },
};

const jobs: [string, number, (pay: () => ReturnType<Pay>, count: number) => Promise<unknown>][] = [
  [
    "300 at once",
    300,
    (pay, count) => Promise.all(Array.from({ length: count }, async () => (await pay())())),
  ],
  [
    "300 in turn, awaited together",
    300,
    async (pay, count) => {
      const waits = [];
      for (let i = 0; i < count; i++) waits.push((await pay())());
      await Promise.all(waits);
    },
  ],
  ["1 alone", 1, async (pay) => (await pay())()],
];

/** Mines at a steady pace from now on, until the job is done. */
async function whileMining(job: Promise<unknown>): Promise<void> {
  const done = job.then(() => true);
  while (!(await Promise.race([done, sleep(BLOCK_MS, false, { ref: false })]))) await chain.mine();
}

const rows = [];
for (const [job, count, run] of jobs) {
  for (const [library, connect] of Object.entries(contenders)) {
    const [key, to] = [random.hex(32), random.address()];
    await chain.transact({ to: privateKeyToAccount(key).address, value: 10n ** 20n });
    const traffic = { calls: 0, requests: 0, sent: 0, received: 0 };
    const pay = connect(key, async (input, init) => {
      const body = init?.body as string;
      const response = await fetch(input, init);
      traffic.requests++;
      traffic.calls += [JSON.parse(body)].flat().length;
      traffic.sent += body.length;
      traffic.received += (await response.clone().text()).length;
      return response;
    });
    const start = performance.now();
    await whileMining(run(() => pay(to), count));
    const seconds = (performance.now() - start) / 1000;
    equal(BigInt(await chain.rpc<string>("eth_getBalance", to, "latest")), BigInt(count));
    rows.push({
      job,
      library,
      "calls each": traffic.calls / count,
      "HTTP requests each": traffic.requests / count,
      "bytes sent each": traffic.sent / count,
      "bytes received each": traffic.received / count,
      "seconds in all": seconds,
    });
  }
}
printTable("Payouts with their receipts: a block every 12 s, and round trips of 50 ms", rows);

const delays = [];
for (const [library, connect] of Object.entries(contenders)) {
  const [key, to] = [random.hex(32), random.address()];
  await chain.transact({ to: privateKeyToAccount(key).address, value: 10n ** 20n });
  // At the usual pace, the time to the next poll would hide the work.
  const pay = connect(key, fetch, 100);
  const waits = await Promise.all(Array.from({ length: 300 }, () => pay(to)));
  const receipts = Promise.all(waits.map((wait) => wait()));
  await sleep(BLOCK_MS);
  const start = performance.now();
  await pay(to);
  const sent = performance.now();
  await chain.mine();
  const mined = performance.now();
  await receipts;
  delays.push({ library, "a new send": sent - start, "all receipts": performance.now() - mined });
}
printTable(
  "Milliseconds, after 300 payouts have waited 12 s for their block, polling every 100 ms",
  delays,
);
await Promise.all([link.stop(), chain.stop()]);
