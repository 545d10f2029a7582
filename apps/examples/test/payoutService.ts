// A payout service whose requests get lost, and whose process is killed and started again.
import { setTimeout as sleep } from "node:timers/promises";
import { seeded } from "@ethin/testkit/random";
import { localSigner } from "ethin/contract/signer";
import { fallback } from "ethin/jsonrpc";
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
  async function live(chain) {
    const life = new AbortController();
    let stepsLeft = killsLeft > 0 ? 1 + random.int(100) : Infinity;
    function step() {
      if (--stepsLeft === 0) {
        killsLeft--;
        tally.killedServices++;
        life.abort(new Error("Killed."));
      }
      life.signal.throwIfAborted();
    }

    // It goes over geth's local socket, since HTTP would take most of the time.
    async function request({ method, params = [] }) {
      step();
      if (method !== "eth_sendRawTransaction" || random.float() >= lossRate) {
        return chain.rpc(method, ...params).finally(step);
      }
      tally.lostReplies++;
      if (pick(true, true, false)) await chain.rpc(method, ...params).catch(() => {});
      throw new TypeError("fetch failed");
    }

    const ledger = {
      listOpen: async () => rows.filter(({ outcome }) => !outcome),
      async save(row) {
        step();
        if (rows[row.id].signed?.length && !row.signed?.length && !row.outcome) tally.freedRows++;
        rows[row.id] = row;
        step();
      },
    };
    const provider = fallback([{ request }], { retry: { maxRetries, initialDelay: 20 } });
    const options = { confirmations: 2, interval: 300, timeout: 8000, signal: life.signal };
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
    async run(chain) {
      while (rows.some(({ outcome }) => !outcome)) await live(chain).then(() => sleep(300));
    },
  };
}
