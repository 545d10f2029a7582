// Random histories of the payout loop on geth. `ETHIN_HISTORIES` sets how many.
import { setTimeout as sleep } from "node:timers/promises";
import { startChain } from "@ethin/testkit/chain";
import { seeded } from "@ethin/testkit/random";
import { describeOn } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { afterAll, expect, it, onTestFinished } from "vitest";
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
