import {
  Contract,
  ContractWriteError,
  NoContractError,
  providerSigner,
  ReceiptTimeoutError,
  SignerError,
  TransactionRevertedError,
  waitForReceipt,
  writeContract,
} from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { InvalidChecksumError } from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import { describe, expect, it } from "vitest";
import { NOBODY, useChain } from "./chain.js";

const { node, proxy, connect, address, abi } = await useChain();
const provider = connect();
const probe = Contract(provider, address, abi, { signer: node.accounts[1] });
const sends = () => proxy.calls("eth_sendTransaction");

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

it("does not send to an address without code", async () => {
  const absent = Contract(provider, NOBODY, abi, { signer: providerSigner() });
  for (const attempt of [absent.write.pay, absent.simulate.pay]) {
    await expect(attempt({ value: 1n })).rejects.toMatchObject({
      cause: expect.any(NoContractError),
    });
  }
  expect(sends()).toEqual([]);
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
    proxy.use({ request: async () => void (await node.rpc("evm_mine")) });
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
