import { fallback, RpcError } from "@ethin/jsonrpc";
import { seeded } from "@ethin/testkit/random";
import { sendTransaction, UncertainSendError, waitForReceipt } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { Network, TO } from "./pool.js";

// The curve would take nearly all the time. These signatures differ exactly when the fields do.
vi.mock("@ethin/signing/internal/key", async (importOriginal) => ({
  ...(await importOriginal()),
  signHash: (_, hash) => ({ r: hash.subarray(1), s: 1n, yParity: 0 }),
}));

beforeAll(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterAll(() => void vi.useRealTimers());

const KEY = `0x${"11".repeat(32)}`;
const ACCOUNT = `${localSigner(KEY).address}`;

/** Draws in bulk, since a history needs a thousand numbers. */
function dice(seed) {
  const source = seeded(seed);
  let bytes = [];
  const float = () => {
    if (bytes.length === 0) bytes = [...source.bytes(512)];
    return bytes.pop() / 256;
  };
  return { float, int: (bound) => Math.floor(float() * bound) };
}

/** Runs the clock until the promise has settled. */
async function settle(promise) {
  let isDone = false;
  const outcome = promise.finally(() => (isDone = true));
  await new Promise(setImmediate);
  while (!isDone) await vi.advanceTimersToNextTimerAsync();
  return outcome;
}

async function runHistory(seed, tally) {
  const random = dice(seed);
  const pick = (...choices) => choices[random.int(choices.length)];
  const network = new Network(ACCOUNT, random);
  network.isHidden = pick(false, false, true);
  network.rates = { lag: pick(0, 0.2, 0.6), lose: pick(0, 0.2, 0.6), refuse: pick(0, 0.05) };
  const isShared = pick(false, false, true);
  // Such a node hides the gaps of another process, so only one's own can be repaired.
  network.countsOverGaps = !isShared && pick(false, false, true);
  const retry = pick(0, 3);
  const processes = (isShared ? [0, 1] : [0]).map((id) => ({
    id,
    signer: localSigner(KEY),
    provider: fallback([network.connect(id)], { retry: { maxRetries: retry, initialDelay: 10 } }),
  }));

  const reports = [];
  async function pay({ id, signer, provider }) {
    // One process pays the same amount again and again. Two never sign the very same transaction.
    const report = { id, value: BigInt(100 + id), provider };
    try {
      report.hash = await sendTransaction(provider, { signer, to: TO, value: report.value });
      report.ending = "taken";
    } catch (error) {
      report.ending = error instanceof UncertainSendError ? "uncertain" : "refused";
      report.hash = error.hash;
      if (!report.hash)
        expect(error.cause instanceof RpcError || error instanceof RpcError).toBe(true);
    }
    reports.push(report);
    tally[report.ending]++;
  }

  for (let step = 0; step < 12; step++) {
    const event = pick("pay", "pay", "pay", "burst", "mine", "mine", "drop", "reorganize");
    if (event === "pay") await settle(pay(pick(...processes)));
    else if (event === "burst")
      await settle(Promise.all([0, 1, 2].map(() => pay(pick(...processes)))));
    else if (event === "mine") network.mine(pick(1, Infinity));
    else network[event]();
  }

  // The faults end, though a hidden pool stays hidden. Ordinary writes must now free every nonce.
  network.rates = { lag: 0, lose: 0, refuse: 0 };
  // The second process may have exited, and left its gaps to the first.
  const living = processes.slice(0, pick(1, 2));
  const isUnmined = ({ hash }) => network.seen.get(`${hash}`)?.nonce >= network.mined().length;
  const isStuck = () =>
    network.pool.size > 0 || reports.some((report) => living[report.id] && isUnmined(report));
  network.mine();
  const allowance = reports.length;
  for (let round = 0; isStuck(); round++) {
    expect(round, "a nonce is stuck").toBeLessThanOrEqual(allowance);
    for (const process of living) {
      await settle(pay(process));
      network.mine();
      // In a quick run of writes, only every seventeenth asks for the node's count.
      vi.advanceTimersByTime(12_000);
    }
  }

  const paid = network.mined();
  const reported = reports.filter(({ hash }) => hash);
  const hashes = new Set(reported.map(({ hash }) => `${hash}`));
  expect(hashes.size, "two sends share a hash").toBe(reported.length);
  expect(
    paid.filter(({ hash }) => !hashes.has(hash)),
    "paid and not reported",
  ).toEqual([]);
  const admitted = [...network.seen.values()].filter(({ wasAdmitted }) => wasAdmitted);
  expect(
    admitted.filter(({ hash }) => !hashes.has(hash)),
    "taken and not reported",
  ).toEqual([]);

  for (const { hash, id, ending, provider } of reported) {
    const own = network.seen.get(`${hash}`);
    if (ending === "taken") expect(own.wasAdmitted, "reported and not taken").toBe(true);
    const winner = paid[own.nonce];
    // A dropped transaction of a process that has exited has nobody to send it again.
    if (winner === own || (!winner && !living[id])) continue;
    // Only the other process may take a nonce away, and the wait must say so.
    expect(winner.process, "a process replaced its own transaction").not.toBe(id);
    const error = await settle(waitForReceipt(provider, hash).catch((thrown) => thrown));
    expect([error.reason, `${error.receipt?.transactionHash}`]).toEqual(["replaced", winner.hash]);
    tally.replaced++;
  }
}

it.each([0, 1, 2, 3])(
  "pays what it reports and leaves no nonce stuck: part %i",
  async (part) => {
    const tally = { taken: 0, uncertain: 0, refused: 0, replaced: 0 };
    for (let seed = 500 * part; seed < 500 * (part + 1); seed++) {
      await runHistory(seed, tally).catch((cause) => {
        throw new Error(`History ${seed}: ${cause.message}`, { cause });
      });
    }
    // Every ending must have been met often, or the histories prove little.
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(50);
  },
  120_000,
);

it("sends again a transaction that was dropped 1,500 writes ago, at a constant cost", async () => {
  const network = new Network(ACCOUNT, dice("long"));
  network.isHidden = true;
  const signer = localSigner(KEY);
  const { request } = network.connect(0);
  let requests = 0;
  const provider = { request: (args) => ++requests && request(args) };
  async function costOfWrite() {
    requests = 0;
    await sendTransaction(provider, { signer, to: TO, value: 1n });
    return requests;
  }

  const costs = [];
  for (let i = 0; i < 1500; i++) costs.push(await costOfWrite());
  network.pool.delete(0);
  costs.push(await costOfWrite());
  network.mine();
  expect([network.mined().length, network.seen.size]).toEqual([1501, 1501]);
  expect(new Set(costs.slice(1)).size).toBe(1);
});
