import { inspect } from "node:util";
import {
  Contract,
  ContractWriteError,
  deployContract,
  mergeReads,
  NoContractError,
  providerSigner,
  ReceiptTimeoutError,
  SignerError,
  sendTransaction,
  TransactionRevertedError,
  waitForReceipt,
  writeContract,
} from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import { http } from "@ethin/jsonrpc";
import { endpointsOf } from "@ethin/jsonrpc/internal/endpoints";
import * as Address from "@ethin/primitives/Address";
import { InvalidChecksumError } from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import { useProbe, walletArtifact } from "@ethin/testkit/probe";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { caught } from "@ethin/testkit/values";
import { encodeDeployData } from "viem";
import { describe, expect, it } from "vitest";
import { NOBODY } from "./chain.js";

describeOn(NODES, "writes", async (name) => {
  const { node, proxy, address, abi } = await useProbe(name, { wallet: true });
  const connect = (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options });
  const balanceOf = async (account) => BigInt(await node.rpc("eth_getBalance", account, "latest"));
  const provider = connect();
  const probe = Contract(provider, address, abi, { signer: node.accounts[1] });
  const sends = () => proxy.calls().filter(({ method }) => method.startsWith("eth_send"));

  it("simulates without changing anything, and writes the request", async () => {
    const { result, request } = await probe.simulate.store(1n, 5n, { block: "latest" });
    expect([result, await probe.read.stored(), sends()]).toEqual([0n, 0n, []]);
    const receipt = await probe.waitForReceipt(await writeContract(provider, request));
    expect(receipt).toMatchObject({ status: 1n, from: Address.from(node.accounts[1]) });
    expect(await probe.read.stored()).toBe(5n);
  });

  it("sends value, from the provider's first account", async () => {
    const hash = await probe.write.pay({ value: 7n, signer: providerSigner() });
    expect((await waitForReceipt(provider, hash)).from).toEqual(Address.from(node.accounts[0]));
    expect(await node.rpc("eth_getBalance", address, "latest")).toBe("0x7");
  });

  it("does not send what would revert, and says why", async () => {
    const failure = { functionName: "store", reason: "TooLarge(1001, 1000)" };
    await expect(probe.simulate.store(1n, 1001n)).rejects.toMatchObject({
      name: "ContractCallError",
      ...failure,
    });
    await expect(probe.write.store(1n, 1001n)).rejects.toMatchObject({
      name: "ContractWriteError",
      ...failure,
    });
    expect(sends()).toEqual([]);
  });

  describe.each([
    ["a wallet", providerSigner()],
    ["a local signer", localSigner(node.keys[3])],
  ])("%s", (_, signer) => {
    const wallet = { ...walletArtifact(), signer, args: [NOBODY], value: 3n };

    it.each([{}, { gas: 300_000n }])("calls no address without code, with %o", async (options) => {
      const { write, simulate } = Contract(provider, NOBODY, abi, { signer });
      for (const attempt of [
        () => write.pay({ value: 1n, ...options }),
        () => write.store(1n, 1n, options),
        () => simulate.pay({ value: 1n, ...options }),
      ]) {
        await expect(attempt()).rejects.toMatchObject({ cause: expect.any(NoContractError) });
      }
      expect(sends()).toEqual([]);
    });

    it.each([
      { to: undefined, data: "0x00", value: 1n },
      { data: "0x00", gas: 100_000n },
      { to: null, value: 1n },
    ])("refuses %o before any request", async (transaction) => {
      for (const attempt of [
        () => sendTransaction(provider, { signer, ...transaction }),
        () => signer.sendTransaction(provider, transaction),
      ]) {
        const error = await caught(attempt());
        expect([error.name, error.message]).toEqual([
          "SignerError",
          expect.stringMatching(/recipient/),
        ]);
      }
      expect(proxy.calls()).toEqual([]);
    });

    it("deploys data that says to: null", async () => {
      const data = encodeDeployData(wallet);
      const hash = await sendTransaction(provider, { signer, to: null, data, value: 3n });
      const { contractAddress } = await waitForReceipt(provider, hash);
      expect(await balanceOf(`${contractAddress}`)).toBe(3n);
    });

    it("gives enough gas to a contract that works harder when gas has a price", async () => {
      const { contractAddress } = await waitForReceipt(
        provider,
        await deployContract(provider, wallet),
      );
      const { simulate } = Contract(provider, contractAddress, wallet.abi, { signer });
      const { result, request } = await simulate.refund();
      const { gasUsed } = await waitForReceipt(provider, await writeContract(provider, request));
      expect([result > 0n, gasUsed > 200_000n]).toEqual([true, true]);
    });
  });

  it("checks the checksum of every address given as text", async () => {
    const mistyped = NOBODY.replace("dEaD", "DeaD");
    const order = { to: NOBODY, amount: 1n };
    for (const attempt of [
      () => probe.write.route([order, { ...order, to: mistyped }], [NOBODY, NOBODY]),
      () => probe.write.route([[mistyped, 1n]], [NOBODY, NOBODY]),
      () => probe.simulate.route([], [NOBODY, mistyped]),
      () => probe.write.pay({ signer: mistyped }),
    ]) {
      await expect(attempt()).rejects.toThrow("valid EIP-55 checksum");
    }
    expect(proxy.calls()).toEqual([]);
    await probe.waitForReceipt(
      await probe.write.route([order], [NOBODY.toLowerCase(), Address.from(NOBODY)]),
    );
  });

  it("checks the checksum of a signer's recipient", () =>
    expect(
      providerSigner().sendTransaction(provider, { to: NOBODY.replace("dEaD", "DeaD") }),
    ).rejects.toThrow(InvalidChecksumError));

  it("tells options from a struct that shares one of their names", async () => {
    const overloads = ["function pay() payable", "function pay((address to, uint256 value))"];
    await Contract(provider, address, overloads).write.pay({ value: 1n, signer: node.accounts[1] });
    expect(sends()[0].params[0].value).toBe("0x1");
  });

  it("sends from its own signer and on the named chain, or not at all", async () => {
    await expect(probe.write.pay({ from: node.accounts[2] })).rejects.toThrow("another account");
    await expect(probe.write.pay({ chainId: 1 })).rejects.toThrow("for chain 1");
    expect(sends()).toEqual([]);
    await probe.write.pay({ signer: undefined, from: node.accounts[1], chainId: 31337 });
    expect(sends()[0].params[0].from).toBe(node.accounts[1].toLowerCase());
  });

  it("needs a signer with an account", async () => {
    const unsigned = Contract(provider, address, abi);
    await expect(unsigned.write.pay()).rejects.toThrow("needs a signer");
    proxy.use({ item: ({ method }) => (method === "eth_accounts" ? { result: [] } : undefined) });
    await expect(unsigned.write.pay({ signer: providerSigner() })).rejects.toMatchObject({
      cause: expect.any(SignerError),
    });
  });

  it("reports a user's refusal", async () => {
    const error = { code: 4001, message: "User rejected the request." };
    proxy.use({ item: ({ method }) => (method === "eth_sendTransaction" ? { error } : undefined) });
    const failure = await probe.write.pay().catch((thrown) => thrown);
    expect(failure).toBeInstanceOf(ContractWriteError);
    expect(failure).toMatchObject({
      reason: error.message,
      revert: undefined,
      cause: { code: 4001 },
    });
  });

  describe("waitForReceipt", () => {
    it("makes a reverted transaction an error", async () => {
      const hash = await probe.write.store(1n, 1001n, { gas: 100_000n });
      const failure = await probe.waitForReceipt(hash).catch((thrown) => thrown);
      expect(failure).toBeInstanceOf(TransactionRevertedError);
      expect(failure.receipt).toMatchObject({ status: 0n, transactionHash: hash });
    });

    it("waits for confirmations", async () => {
      const hash = await probe.write.pay();
      const { blockNumber } = await probe.waitForReceipt(hash);
      const readsHead = ({ method, params }) => /ByNumber/.test(method) && params[0] === "latest";
      proxy.use({ item: async (call) => void (readsHead(call) && (await node.mine())) });
      await probe.waitForReceipt(Hash.toHex(hash), { confirmations: 4, interval: 1 });
      expect(BigInt(await node.rpc("eth_blockNumber"))).toBe(blockNumber + 3n);
    });

    it("gives up with the hash, or on abort", async () => {
      const hash = Hash.from(new Uint8Array(32));
      await expect(waitForReceipt(provider, hash, { timeout: 20 })).rejects.toMatchObject({
        constructor: ReceiptTimeoutError,
        hash,
      });
      await expect(
        waitForReceipt(provider, hash, { signal: AbortSignal.abort("stop") }),
      ).rejects.toBe("stop");
      await expect(waitForReceipt(provider, hash, { confirmations: 0 })).rejects.toThrow(
        "confirmations",
      );
    });
  });
});

describe("a local signer", () => {
  const provider = http("http://127.0.0.1:1");

  it("does not show its key through a contract that holds it", () => {
    const contract = Contract(provider, NOBODY, [], {
      signer: localSigner(`0x${"5a".repeat(32)}`),
    });
    const shown = inspect(contract, { depth: 20, showHidden: true }).replace(/\s/g, "");
    expect(shown).not.toMatch(/5a5a|90,90/);
  });

  it("finds the same endpoints behind mergeReads, so it may send again through it", () => {
    expect(endpointsOf(mergeReads(provider))).toBe(endpointsOf(provider));
  });
});
