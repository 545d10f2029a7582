import { http } from "@ethin/jsonrpc";
import { startAnvil, startHardhat } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { providerSigner, sendTransaction } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { afterAll, describe, expect, it } from "vitest";

const random = seeded("development");
const [anvil, hardhat] = await Promise.all([startAnvil(), startHardhat()]);
afterAll(() => Promise.all([anvil.stop(), hardhat.stop()]));

async function setUp(node) {
  const signer = localSigner(random.hex(32));
  const to = random.address();
  const provider = http(node.url);
  const fund = () => node.rpc("hardhat_setBalance", `${signer.address}`, "0xffffffffffffffffff");
  const pay = (value, through = provider) => sendTransaction(through, { signer, to, value });
  async function received() {
    await node.rpc("evm_mine");
    return BigInt(await node.rpc("eth_getBalance", to, "latest"));
  }
  await fund();
  return { fund, pay, received };
}

describe.each([
  ["anvil", anvil],
  ["Hardhat", hardhat],
])("a signer that outlives a test on %s", (_, node) => {
  it.each([0, 5])("forgets what a revert undid, with %i blocks mined since", async (blocks) => {
    const { pay, received } = await setUp(node);
    await pay(1n).then(received);
    for (const value of [10n, 100n, 100n]) {
      const snapshot = await node.rpc("evm_snapshot");
      await pay(value);
      expect(await received()).toBe(1n + value);
      await node.rpc("evm_revert", snapshot);
      for (let i = 0; i < blocks; i++) await node.rpc("evm_mine");
    }
  });

  it("gives a provider's hash again for the same payment after a revert", async () => {
    const provider = http(node.url);
    const payment = { signer: providerSigner(), to: random.address(), gasPrice: 10n ** 10n };
    const snapshot = await node.rpc("evm_snapshot");
    const hash = await sendTransaction(provider, payment);
    await node.rpc("evm_revert", snapshot);
    expect(await sendTransaction(provider, payment)).toEqual(hash);
  });

  it("forgets what a reset undid", async () => {
    const { fund, pay, received } = await setUp(node);
    await Promise.all([pay(1n), pay(10n)]).then(received);
    await node.rpc("hardhat_reset").then(fund);
    await pay(100n);
    expect(await received()).toBe(100n);
  });

  it("forgets what a revert undid, also through a new provider", async () => {
    const { pay, received } = await setUp(node);
    const snapshot = await node.rpc("evm_snapshot");
    await pay(1n, http(node.url)).then(received);
    await node.rpc("evm_revert", snapshot);
    await pay(10n, http(node.url));
    expect(await received()).toBe(10n);
  });

  it("still sends again what was dropped", async ({ onTestFinished }) => {
    const { pay, received } = await setUp(node);
    await node.rpc("evm_setAutomine", false);
    onTestFinished(() => node.rpc("evm_setAutomine", true));
    await node.rpc("evm_snapshot");
    await node.rpc("hardhat_dropTransaction", `${await pay(1n)}`);
    await node.rpc("evm_mine");
    await pay(10n);
    expect(await received()).toBe(11n);
  });
});
