// A payout service whose requests get lost, and whose process is killed and started again.
import { setTimeout as sleep } from "node:timers/promises";
import { seeded } from "@ethin/testkit/random";
import { localSigner } from "ethin/contract/signer";
import { http } from "ethin/jsonrpc";
import { payAll } from "../src/payouts/payAll.js";

export const VALUE = 1000n;

export function createService(seed, tally) {
  const random = seeded(`service ${seed}`);
  const pick = (...choices) => choices[random.int(choices.length)];
  const [key, to] = [random.hex(32), random.address()];
  // Equal payouts, since those are the ones that can be taken for each other.
  const rows = Array.from({ length: 3 + random.int(3) }, (_, id) => ({ id, to, value: VALUE }));
  const lossRate = pick(0, 0.1, 0.4);
  const maxRetries = pick(0, 2);
  let killsLeft = random.int(4);

  /** One run of the process. After its death, nothing that it does reaches the disk or the node. */
  async function live(url) {
    const life = new AbortController();
    let stepsLeft = killsLeft > 0 ? 1 + random.int(60) : Infinity;
    function step() {
      if (--stepsLeft === 0) {
        killsLeft--;
        tally.killedServices++;
        life.abort(new Error("Killed."));
      }
      life.signal.throwIfAborted();
    }

    async function unreliableFetch(input, init) {
      step();
      const isLost = init.body.includes("eth_sendRaw") && random.float() < lossRate;
      if (isLost) tally.lostReplies++;
      const response = isLost && pick(false, false, true) ? undefined : await fetch(input, init);
      step();
      if (isLost) throw new TypeError("fetch failed");
      return response;
    }

    const ledger = {
      listOpen: async () => rows.filter(({ outcome }) => !outcome),
      async save(row) {
        step();
        if (rows[row.id].raw && !row.raw && !row.outcome) tally.freedRows++;
        rows[row.id] = row;
        step();
      },
    };
    const provider = http(url, { fetch: unreliableFetch, retry: { maxRetries, initialDelay: 20 } });
    const options = { confirmations: 2, interval: 150, timeout: 4000, signal: life.signal };
    const run = payAll(provider, key, ledger, options).catch(() => {});
    // What a killed process had sent may arrive after the next one has started.
    await Promise.race([
      run,
      new Promise((resolve) => life.signal.addEventListener("abort", resolve)),
    ]);
  }

  return {
    seed,
    to,
    rows,
    signer: localSigner(key),
    isDelegated: pick(false, false, true),
    async run(url) {
      while (rows.some(({ outcome }) => !outcome)) await live(url).then(() => sleep(100));
    },
  };
}
