import { http } from "@ethin/jsonrpc";
import { useProbe, walletArtifact } from "@ethin/testkit/probe";
import { caught, NOBODY, range } from "@ethin/testkit/values";
import * as Wallet from "@ethin/wallet";
import { createWalletClient, custom, http as viemHttp } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it } from "vitest";

const { providerSigner, sendTransaction, simulateContract, walletSigner, writeContract } = Wallet;
const { node, proxy, abi, address } = await useProbe("anvil");
const provider = http(proxy.url);
const store = { abi, address, functionName: "store", args: [1n, 2n] };
const vote = {
  domain: { name: "Ballot", chainId: node.chainId },
  types: { Vote: [{ name: "proposal", type: "uint256" }] },
  primaryType: "Vote",
  message: { proposal: 2n ** 70n },
};

/** A wallet over the node's accounts. Its user can switch them, and the chain. */
function createWallet() {
  const wallet = {
    accounts: [node.accounts[1]],
    chainId: node.chainId,
    asked: [],
    failure: undefined,
    async request({ method, params = [] }) {
      wallet.asked.push(method);
      if (method === "eth_accounts") return wallet.accounts;
      if (method === "eth_chainId") return `0x${wallet.chainId.toString(16)}`;
      if (wallet.failure && /sign|send/.test(method)) throw wallet.failure;
      return node.rpc(method, ...params);
    },
  };
  return wallet;
}

it.each([
  ["a wallet", (wallet) => wallet, 1],
  [
    "viem's client of a wallet",
    (wallet) => createWalletClient({ transport: custom(wallet), account: node.accounts[2] }),
    2,
  ],
  [
    "viem's client of a key",
    () =>
      createWalletClient({
        transport: viemHttp(node.url),
        account: privateKeyToAccount(node.keys[3]),
      }),
    3,
  ],
])("reads through its own provider while %s signs", async (_, connect, index) => {
  const wallet = createWallet();
  const signer = walletSigner(connect(wallet));
  const { request } = await simulateContract(provider, { ...store, signer });
  const { from } = await Wallet.waitForReceipt(provider, await writeContract(provider, request));
  expect(`${from}`).toBe(node.accounts[index].toLowerCase());

  const login = { address: from, message: "Log in" };
  const signature = await Wallet.signMessage(provider, { signer, message: login.message });
  expect(await Wallet.verifyMessage(provider, { ...login, signature })).toBe(true);
  const voted = await Wallet.signTypedData(provider, { ...vote, signer });
  expect(await Wallet.verifyTypedData(provider, { ...vote, address: from, signature: voted })).toBe(
    true,
  );
  expect(wallet.asked.filter((method) => !/accounts|chainId|sign|send/.test(method))).toEqual([]);
  expect(proxy.calls().filter(({ method }) => /accounts|sign|send/.test(method))).toEqual([]);
});

it.each([
  ["names another account", { accounts: [node.accounts[2]] }],
  ["is on chain 10", { chainId: 10 }],
])("does not write a simulated request after a switch: %s", async (words, change) => {
  for (const isBeside of [false, true]) {
    const wallet = createWallet();
    const [through, signer] = isBeside
      ? [provider, walletSigner(wallet)]
      : [wallet, providerSigner()];
    const { request } = await simulateContract(through, { ...store, signer });
    Object.assign(wallet, change);
    await expect(writeContract(through, request)).rejects.toThrow(words);
    expect(wallet.asked).not.toContain("eth_sendTransaction");
  }
});

it.each([
  [writeContract, store],
  [sendTransaction, { to: NOBODY }],
  [Wallet.deployContract, { ...walletArtifact(), args: [NOBODY] }],
  [Wallet.signMessage, { message: "Log in" }],
  [Wallet.signTypedData, vote],
])("gives a user's rejection the code 4001 (%#)", async (act, options) => {
  const wallet = Object.assign(createWallet(), { failure: { code: 4001, message: "No." } });
  const client = createWalletClient({ transport: custom(wallet) });
  for (const signer of [providerSigner(), walletSigner(wallet), walletSigner(client)]) {
    expect((await caught(act(wallet, { ...options, signer }))).code).toBe(4001);
  }
});

it("does not let viem's client ask the wallet again after a lost answer", async () => {
  const wallet = Object.assign(createWallet(), {
    failure: { code: -32603, message: "Internal error" },
  });
  const signer = walletSigner(createWalletClient({ transport: custom(wallet) }));
  await expect(sendTransaction(provider, { signer, to: NOBODY })).rejects.toThrow(
    "may have been sent",
  );
  expect(wallet.asked.filter((method) => method === "eth_sendTransaction")).toHaveLength(1);
});

it("lets a mock give one hash for different sends, and in different tests", async () => {
  const hash = `0x${"ab".repeat(32)}`;
  for (const _ of range(2)) {
    const mock = { request: async () => hash };
    for (const value of [1n, 2n]) {
      const payment = { signer: NOBODY, to: NOBODY, gas: 21_000n, value };
      expect(`${await sendTransaction(mock, payment)}`).toBe(hash);
    }
  }
});

it("refuses a wallet in place of a signer, and anything else in place of a wallet", async () => {
  const signer = createWalletClient({ transport: custom(createWallet()) });
  await expect(sendTransaction(provider, { signer, to: NOBODY })).rejects.toThrow("walletSigner(");
  expect(() => walletSigner(undefined)).toThrow("Expected a wallet");
});

it("asks once for what 41 simulations have in common", async () => {
  const signer = node.accounts[0];
  await Promise.all(
    range(41).map((n) => simulateContract(provider, { ...store, args: [n, n], signer })),
  );
  expect([proxy.calls("eth_call").length, proxy.calls().length]).toEqual([41, 45]);
});

it("signs and verifies for another chain's domain only when that is allowed", async () => {
  const other = { ...vote, domain: { chainId: 1337 }, signer: node.accounts[0] };
  await expect(Wallet.signTypedData(provider, other)).rejects.toThrow("for chain 1337");
  const allowed = { ...other, allowOtherChain: true };
  const signature = await Wallet.signTypedData(provider, allowed);
  expect(
    await Wallet.verifyTypedData(provider, { ...allowed, address: other.signer, signature }),
  ).toBe(true);
});

it("stays with the simulated account if the user switches during the write", async () => {
  const wallet = createWallet();
  const { request } = await simulateContract(provider, { ...store, signer: walletSigner(wallet) });
  proxy.use({ request: () => void wallet.accounts.splice(0, 1, node.accounts[2]) });
  const { from } = await Wallet.waitForReceipt(provider, await writeContract(provider, request));
  expect(`${from}`).toBe(node.accounts[1].toLowerCase());
});
