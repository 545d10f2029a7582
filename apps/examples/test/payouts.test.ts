// Random histories of the payout loop on geth. `ETHIN_HISTORIES` sets how many.
import { setTimeout as sleep } from "node:timers/promises";
import { startChain } from "@ethin/testkit/chain";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { payAll } from "../src/payouts/payAll.js";
import { createService, VALUE } from "./payoutService.js";

const HISTORIES = Number(process.env.ETHIN_HISTORIES ?? 25);
/** The services that share a chain, and so its reorganizations and crashes. */
const PER_CHAIN = Math.min(HISTORIES, 80);
const CHAINS = Math.ceil(HISTORIES / PER_CHAIN);
const BLOCK_MS = 200;

const tally = {
  ...{ histories: 0, delegatedSenders: 0, payouts: 0, killedServices: 0, lostReplies: 0 },
  ...{ reorganizations: 0, emptiedPools: 0, killedNodes: 0, authorizations: 0, freedRows: 0 },
};

/** The node comes back without its latest blocks, and then gets them again as from its peers. */
async function crash(chain) {
  const blocks = [];
  for (let number = 0; number <= Number(await chain.rpc("eth_blockNumber")); number++) {
    const block = await chain.rpc("eth_getBlockByNumber", `0x${number.toString(16)}`, false);
    const raw = (hash) => chain.rpc("eth_getRawTransactionByHash", hash);
    blocks.push(await Promise.all(block.transactions.map(raw)));
  }
  await chain.restart({ crash: true });
  const kept = Number(await chain.rpc("eth_blockNumber"));
  await sleep(8 * BLOCK_MS);
  for (const transactions of blocks.slice(kept + 1)) await chain.mineBlock({ transactions });
}

/** A sponsor renews an account's delegation, which takes the account's next nonce. */
async function authorize(chain, { signer }) {
  const count = (account) =>
    chain.rpc("eth_getTransactionCount", `${account}`, "latest").then(Number);
  const { chainId } = chain;
  const nonce = await count(signer.address);
  const { r, s, yParity } = signer.signAuthorization({ chainId, address: NOBODY, nonce });
  const [hexR, hexS] = [r, s].map((each) => `0x${each.toString(16)}`);
  const authorizationList = [{ chainId, address: NOBODY, nonce, r: hexR, s: hexS, yParity }];
  const carrier = { to: NOBODY, authorizationList, nonce: await count(chain.accounts[0]) };
  await chain.mineBlock({ transactions: [await chain.sign(carrier)] });
}

async function disturb(chain, services, random) {
  const delegated = services.filter(({ isDelegated }) => isDelegated);
  const crashAt = 4 + random.int(10);
  for (let step = 0; step < 30; step++) {
    await sleep(BLOCK_MS);
    const event = random.int(10);
    if (step === crashAt) await crash(chain).then(() => tally.killedNodes++);
    else if (event < 2 && step > 0) await chain.reorganize(1).then(() => tally.reorganizations++);
    else if (event === 2) await chain.emptyPool().then(() => tally.emptiedPools++);
    else if (event < 5 && delegated.length > 0) {
      await authorize(chain, delegated[random.int(delegated.length)]);
      tally.authorizations++;
    } else await chain.mine();
  }
}

describeOn(["geth"], "the payout loop", (node) => {
  afterAll(() => void (process.env.ETHIN_HISTORIES && console.log(tally)));

  it.each(Array.from({ length: CHAINS }, (_, i) => i))(
    "has paid what it reports, and each row once: chain %i",
    async (index) => {
      const services = Array.from({ length: PER_CHAIN }, (_, i) =>
        createService(index * PER_CHAIN + i, tally),
      );
      const accounts = services.map(({ signer, isDelegated }) => [
        `${signer.address}`,
        { balance: 10n ** 20n, code: isDelegated ? `0xef0100${NOBODY.slice(2)}` : undefined },
      ]);
      // One pool refuses what it cannot take now, and the other gives a hash and holds it back.
      const geth = index % 2 ? [] : ["--txpool.nolocals"];
      const state = Object.fromEntries(accounts);
      const chain = await startChain(node, { automine: false, state, geth });
      onTestFinished(() => chain.stop());

      let running = services.length;
      for (const service of services) service.run(chain).then(() => running--);
      await disturb(chain, services, seeded(`chain ${index}`));
      while (running > 0) await sleep(BLOCK_MS).then(() => chain.mine());
      await chain.mine(3);

      for (const { seed, to, rows, isDelegated } of services) {
        const hashes = new Set(rows.map(({ outcome }) => outcome.isPaid && outcome.hash));
        const receipts = await Promise.all(
          [...hashes].map((hash) => chain.rpc("eth_getTransactionReceipt", hash)),
        );
        expect(receipts, `history ${seed}`).toMatchObject(rows.map(() => ({ to, status: "0x1" })));
        const paid = BigInt(await chain.rpc("eth_getBalance", to, "latest"));
        expect(paid, `history ${seed}`).toBe(BigInt(rows.length) * VALUE);
        tally.histories++;
        tally.payouts += rows.length;
        if (isDelegated) tally.delegatedSenders++;
      }
      expect(Math.min(tally.killedServices, tally.lostReplies, tally.killedNodes)).toBeGreaterThan(
        0,
      );
    },
  );
});

describeOn(
  ["geth"],
  "the payout loop, on a node that wants more than the tip it suggests",
  async (node) => {
    const random = seeded("price limit");
    const reverting = random.address();
    const state = { [reverting]: { code: "0x60006000fd" } };
    const chain = await useChain(node, { state, geth: ["--txpool.pricelimit", "5000000000"] });
    const balanceOf = (to) => chain.rpc("eth_getBalance", to, "latest").then(BigInt);
    const createRows = (...payees) => payees.map((to, id) => ({ id, to, value: VALUE }));

    /** One run of the process. It dies right after its save number `lastSave`. */
    const live = (key, rows, lastSave = Infinity) =>
      new Promise((die, fail) => {
        let saves = 0;
        const ledger = {
          listOpen: async () => rows.filter(({ outcome }) => !outcome),
          async save(row) {
            if (++saves <= lastSave) rows[row.id] = row;
            if (saves >= lastSave) await new Promise(() => die());
          },
        };
        // geth's own suggestion would rise with the first payouts that it mines.
        const request = async ({ method, params = [] }) =>
          method === "eth_maxPriorityFeePerGas" ? "0x1" : chain.rpc(method, ...params);
        payAll({ request }, key, ledger, { interval: 20 }).then(die, fail);
      });

    it.each([[1], [2], [3], [1, 1], [1, 2]].map((kills, i) => [kills, chain.keys[i + 1]]))(
      "pays each row once, though it is killed after the saves %j",
      async (kills, key) => {
        const to = random.address();
        const rows = createRows(to, to);
        for (const lastSave of kills) await live(key, rows, lastSave);
        await live(key, rows);
        expect(rows).toMatchObject(rows.map(() => ({ outcome: { isPaid: true } })));
        expect(await balanceOf(to)).toBe(2n * VALUE);
      },
    );

    it("does not pay again when the earlier of a row's two transactions is mined", async () => {
      const to = random.address();
      const rows = createRows(to);
      await live(chain.keys[6], rows, 1);
      await live(chain.keys[6], rows, 2);
      const [first] = rows[0].signed;
      await chain.mineBlock({ transactions: [first.raw] });
      await live(chain.keys[6], rows);
      expect(rows[0].outcome).toEqual({ hash: first.hash, isPaid: true });
      expect(await balanceOf(to)).toBe(VALUE);
    });

    it("pays the rows after those that are refused", async () => {
      const to = random.address();
      const rows = createRows(reverting, "0x12", to);
      await expect(live(chain.keys[7], rows)).rejects.toThrow("Rows are open.");
      expect(rows.map(({ outcome }) => outcome?.isPaid)).toEqual([undefined, undefined, true]);
      expect(await balanceOf(to)).toBe(VALUE);
    });
  },
);
