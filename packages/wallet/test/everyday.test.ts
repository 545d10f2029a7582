import { inspect } from "node:util";
import { readContract } from "@ethin/call";
import { http } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import { deploy } from "@ethin/testkit/deploy";
import { useProbe, walletArtifact } from "@ethin/testkit/probe";
import { caught, NOBODY } from "@ethin/testkit/values";
import {
  DeploymentRevertedError,
  deployContract,
  providerSigner,
  sendTransaction,
  simulateContract,
  waitForReceipt,
  writeContract,
} from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import { answering } from "./sending.js";

const { node, proxy, ...probe } = await useProbe("anvil");
const connect = (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options });
const call = (functionName, ...args) => ({ ...probe, functionName, args });
const provider = connect();
const { abi, bytecode } = walletArtifact();
const refund = {
  address: await deploy(node, { abi, bytecode }, [NOBODY]),
  abi,
  functionName: "refund",
};
const KEY = `0x${"12".repeat(32)}`;
const local = localSigner(KEY);
await node.rpc("anvil_setBalance", `${local.address}`, "0xffffffffffffffffff");
const mined = async (hash) => waitForReceipt(provider, await hash);
const sends = () => proxy.calls().filter(({ method }) => method.startsWith("eth_send"));

/** Written against the interface as it was first released, with bare bytes. */
const own = {
  getAddress: async () => Address.from(node.accounts[2]),
  sendTransaction: async (...args) =>
    Hash.from(await providerSigner(node.accounts[2]).sendTransaction(...args)),
};

describe.each([
  ["a local signer", local],
  ["a wallet", providerSigner()],
  ["an address", node.accounts[1]],
  ["a user's own signer", own],
])("%s", (_, signer) => {
  it("sends value and data, and gives a hash that prints as hex", async () => {
    const hash = await sendTransaction(provider, { signer, to: NOBODY, value: 5n, data: "0x12" });
    expect(await node.rpc("eth_getTransactionByHash", `${hash}`)).toMatchObject({
      value: "0x5",
      input: "0x12",
    });
    expect([JSON.stringify(hash), inspect(hash)]).toEqual([`"${hash}"`, Hash.toHex(hash)]);
  });

  it("deploys with arguments and value", async () => {
    const deployment = { signer, abi, bytecode, args: [NOBODY], value: 3n };
    const { contractAddress } = await mined(deployContract(provider, deployment));
    const owner = { address: contractAddress, abi, functionName: "owner" };
    expect(await readContract(provider, owner)).toEqual(Address.from(NOBODY));
    expect(await node.rpc("eth_getBalance", `${contractAddress}`, "latest")).toBe("0x3");
  });

  it("does not deploy what would revert, and says why", async () => {
    const deployment = { signer, abi, bytecode, args: [Address.ZERO], value: 3n };
    const error = await caught(deployContract(provider, deployment));
    expect(error).toBeInstanceOf(DeploymentRevertedError);
    expect([JSON.parse(JSON.stringify(error)).reason, sends()]).toEqual(["NoOwner(3)", []]);
  });

  it("estimates and simulates at the fees that will be paid", async () => {
    const { result, request } = await simulateContract(provider, { ...refund, signer });
    expect(result).toBeGreaterThan(0n);
    const { gasUsed } = await mined(writeContract(provider, request));
    expect(gasUsed).toBeGreaterThan(200_000n);
    // anvil estimates at the base fee anyway, where geth takes a price of zero.
    const [fields] = proxy.calls("eth_estimateGas")[0].params;
    expect(BigInt(fields.maxFeePerGas)).toBeGreaterThan(0n);
  });

  it.each([
    [6_941_001, 8_000_000],
    [6_000_000, 7_200_000],
    [8_100_000, 9_720_000],
  ])(
    "gives an estimate of %i under a block limit of 8,000,000 a limit of %i",
    async (gas, limit) => {
      const block = {
        ...(await node.rpc("eth_getBlockByNumber", "latest", false)),
        gasLimit: "0x7a1200",
      };
      const results = { eth_estimateGas: `0x${gas.toString(16)}`, eth_getBlockByNumber: block };
      proxy.use({
        item: ({ method }) => (method in results ? { result: results[method] } : undefined),
      });
      const hash = await sendTransaction(provider, { signer, to: NOBODY });
      expect(Number((await node.rpc("eth_getTransactionByHash", `${hash}`)).gas)).toBe(limit);
    },
  );
});

describe("fees", () => {
  const poor = `0x${"77".repeat(20)}`;

  it("that the caller names are simulated", async () => {
    const gasPrice = 5n * 10n ** 9n;
    const { result } = await simulateContract(provider, { ...refund, signer: local, gasPrice });
    expect(result).toBe(gasPrice);
  });

  it("ask for no more gas than the sender can pay for", async () => {
    await node.rpc("anvil_setBalance", poor, `0x${(10n ** 15n).toString(16)}`);
    await simulateContract(provider, { ...refund, from: poor, gasPrice: 2n * 10n ** 9n });
    expect(Number(proxy.calls("eth_call")[0].params[0].gas)).toBe(500_000);
  });

  it("ask for no more gas than one transaction may have, where the node minds", async () => {
    const error = { code: -32000, message: "transaction gas limit too high" };
    proxy.use({ item: ({ params }) => (params[0]?.gas > 2 ** 24 ? { error } : undefined) });
    const { result } = await simulateContract(provider, { ...refund, signer: local });
    expect(result).toBeGreaterThan(0n);
  });

  it("are left out for an account that cannot pay them", async () => {
    await node.rpc("anvil_setBalance", poor, "0x0");
    const error = { code: -32000, message: "insufficient funds for gas * price + value" };
    proxy.use({ item: ({ params }) => (params[0]?.maxFeePerGas ? { error } : undefined) });
    const store = call("store", 1n, 1n);
    expect((await simulateContract(provider, { ...store, from: poor })).result).toBe(0n);
    // A wallet may have a sponsor, and a local signer has none.
    await mined(writeContract(provider, { ...store, signer: providerSigner() }));
    await expect(writeContract(provider, { ...store, signer: local })).rejects.toThrow("funds");
  });

  it("under the base fee are estimated at the base fee", async () => {
    proxy.use(
      answering("eth_sendRawTransaction", { error: { code: -32000, message: "fee too low" } }),
    );
    await caught(sendTransaction(provider, { signer: local, to: NOBODY, gasPrice: 1n }));
    const { baseFeePerGas } = await node.rpc("eth_getBlockByNumber", "latest", false);
    expect(proxy.calls("eth_estimateGas")[0].params[0].gasPrice).toBe(baseFeePerGas);
  });
});

describe("viem's names", () => {
  it("are honoured: account, and the block of a simulation", async () => {
    const account = node.accounts[2];
    const blockNumber = BigInt(await node.rpc("eth_blockNumber"));
    const before = await readContract(provider, call("stored"));
    await mined(writeContract(provider, { ...call("store", 1n, 9n), account }));
    const simulation = await simulateContract(provider, {
      ...call("store", 1n, 8n),
      account,
      blockNumber,
    });
    expect(simulation.result).toBe(before);
    const receipt = await mined(writeContract(provider, simulation.request));
    expect(receipt.from).toEqual(Address.from(account));
  });

  it.each([
    ["account", { account: node.accounts[1] }],
    ["account", { account: privateKeyToAccount(KEY), signer: undefined }],
    ["blockNumber", { blockNumber: 1n }],
    ["blockTag", { blockTag: "safe" }],
    ["stateOverride", { stateOverride: [] }],
    ["chain", { chain: { id: 1 }, chainId: 31337 }],
    ["gasLimit", { gasLimit: 1n }],
    ["authorizationList", { authorizationList: [], signer: node.accounts[0] }],
    ["dataSuffix", { dataSuffix: "0x01" }],
    ["type", { type: "legacy" }],
  ])("are refused by name: %s", async (name, options) => {
    const own = { signer: local, ...options };
    for (const attempt of [
      () => sendTransaction(provider, { to: NOBODY, ...own }),
      () => deployContract(provider, { abi, bytecode, args: [NOBODY], ...own }),
      () => writeContract(provider, { ...refund, ...own }),
    ]) {
      await expect(attempt()).rejects.toThrow(new RegExp(`\\b${name} (must be|names)`));
    }
    expect(sends()).toEqual([]);
  });

  it("name the chain as an object, and a caller's own chain and type are left alone", async () => {
    const send = (options) => sendTransaction(provider, { signer: local, to: NOBODY, ...options });
    await expect(send({ chain: { id: 1 } })).rejects.toThrow("for chain 1, but the node");
    for (const chain of [{ id: 31337 }, null, "base"]) {
      const hash = await send({ chain, type: "erc20" });
      expect((await waitForReceipt(provider, hash, { pollingInterval: 5 })).status).toBe(1n);
    }
  });
});

it.each([
  ["needs a recipient", sendTransaction, { value: 1n }],
  ["checksum", sendTransaction, { to: NOBODY.replace("dEaD", "DeaD") }],
  ["needs a signer", sendTransaction, { to: NOBODY, signer: undefined }],
  ["checksum", deployContract, { abi, bytecode, args: [NOBODY.replace("dEaD", "DeaD")] }],
  ["constructor(address)", deployContract, { abi, bytecode }],
  ["constructor()", deployContract, { abi: [], bytecode, args: [1n] }],
  ["abi must be", deployContract, { abi: ["constructor(address)"], bytecode }],
  ["abi must be", deployContract, { abi: { abi }, bytecode }],
  ["not empty", deployContract, { abi: [], bytecode: "0x" }],
  ["libraries linked", deployContract, { abi: [], bytecode: "0x73__$ab$__" }],
])("refuses bad input before any request: %s", async (words, send, options) => {
  await expect(send(provider, { signer: local, ...options })).rejects.toThrow(words);
  expect(proxy.calls()).toEqual([]);
});
