import { inspect } from "node:util";
import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import * as Transaction from "@ethin/signing/Transaction";
import { startAnvil } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { missing } from "@ethin/testkit/requirements";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { NOBODY, range } from "@ethin/testkit/values";
import { readVectors } from "@ethin/testkit/vectors";
import { SignerError, simulateContract, waitForReceipt, writeContract } from "@ethin/wallet";
import { localSigner, UncertainSendError } from "@ethin/wallet/signer";
import { encodeFunctionData } from "viem";
import { describe, expect, it } from "vitest";
import { useWrites } from "./sending.js";

const random = seeded("keys");
const to = Address.from(NOBODY);

async function fundedSigner(node, key = random.hex(32)) {
  const signer = localSigner(key);
  await node.transact({ to: Address.toHex(signer.address), value: 10n ** 20n, gas: 300_000n });
  return signer;
}

describeOn(NODES, "a local signer", async (name) => {
  const { node, proxy, connect, address, abi } = await useWrites(name);
  // Under Amsterdam a new account or slot costs far more gas, so both exist from the start.
  await node.transact({ to: NOBODY, value: 1n });
  await node.transact({
    to: address,
    data: encodeFunctionData({ abi, functionName: "store", args: [1n, 1n] }),
  });
  const fetchTransaction = (hash) => node.rpc("eth_getTransactionByHash", Hash.toHex(hash));
  const nonceOf = async (hash) => BigInt((await fetchTransaction(hash)).nonce);
  const isSend = ({ method }) => method === "eth_sendRawTransaction";

  async function setUp(options) {
    const signer = await fundedSigner(node);
    const provider = connect(options);
    const send = (transaction, options) =>
      signer.sendTransaction(provider, { to, ...transaction }, options);
    const store = (args, options) =>
      writeContract(provider, { signer, address, abi, functionName: "store", args, ...options });
    return { signer, provider, send, store };
  }

  it("fills in chain id, gas and fees", async () => {
    const { provider, store, signer } = await setUp();
    const hash = await store([1n, 2n]);
    expect((await waitForReceipt(provider, hash)).from).toEqual(signer.address);
    expect(await fetchTransaction(hash)).toMatchObject({
      type: "0x2",
      chainId: "0x7a69",
      nonce: "0x0",
    });
  });

  it("keeps what is given, and refuses what conflicts", async () => {
    const { send } = await setUp();
    const legacy = await fetchTransaction(await send({ gasPrice: 2_000_000_000n, gas: 30_000 }));
    expect(legacy).toMatchObject({ type: "0x0", gasPrice: "0x77359400", gas: "0x7530" });
    const tipped = await fetchTransaction(await send({ maxPriorityFeePerGas: 3n, value: 1n }));
    expect(tipped).toMatchObject({ maxPriorityFeePerGas: "0x3", gas: "0x5208" });
    await expect(send({ chainId: 1 })).rejects.toThrow(
      "for chain 1, but the node is on chain 31337",
    );
    await expect(send({ gasPrice: 1n, maxFeePerGas: 1n })).rejects.toThrow("not both");
    await expect(send({ maxFeePerGas: 1n, maxPriorityFeePerGas: 2n })).rejects.toThrow(
      "maxPriorityFeePerGas",
    );
  });

  it("derives the tip where the node has no method for it", async () => {
    const { send, provider } = await setUp();
    const error = { code: -32601, message: "Method not found" };
    proxy.use({
      item: ({ method }) => (method === "eth_maxPriorityFeePerGas" ? { error } : undefined),
    });
    expect((await waitForReceipt(provider, await send())).type).toBe(2n);
  });

  it("gives fifty concurrent writes fifty consecutive nonces", async () => {
    const { provider, store } = await setUp();
    const hashes = await Promise.all(range(50).map((n) => store([n, n + 1n])));
    await Promise.all(hashes.map((hash) => waitForReceipt(provider, hash)));
    expect(new Set(await Promise.all(hashes.map(nonceOf)))).toEqual(new Set(range(50)));
  });

  it("leaves no gap for a write that reverts, is refused or is aborted", async () => {
    const { provider, store } = await setUp();
    const controller = new AbortController();
    let count = 0;
    proxy.use({
      item(call) {
        if (!isSend(call)) return;
        controller.abort();
        if (++count === 4) return { error: { code: -32000, message: "insufficient funds" } };
      },
    });
    const writes = range(12).map((n) =>
      store([n, n === 2n ? 5000n : n + 1n], n === 11n ? { signal: controller.signal } : {}),
    );
    const hashes = (await Promise.allSettled(writes)).flatMap(({ value }) =>
      value ? [value] : [],
    );
    await Promise.all(hashes.map((hash) => waitForReceipt(provider, hash)));
    expect(new Set(await Promise.all(hashes.map(nonceOf)))).toEqual(new Set(range(9)));
  });

  it("finds a transaction whose answer was lost, and sends it only once", async () => {
    const { send } = await setUp({ retry: false });
    proxy.use({
      request: ({ calls }) => (calls.some(isSend) ? { connection: "reset" } : undefined),
    });
    expect(await nonceOf(await send())).toBe(0n);
    expect(proxy.calls("eth_sendRawTransaction")).toHaveLength(1);
  });

  it("gives the hash when it cannot tell whether a transaction arrived", async () => {
    const { send } = await setUp({ retry: false });
    proxy.use({ request: ({ calls }) => (calls.some(isSend) ? { status: 502 } : undefined) });
    const failure = await send().catch((error) => error);
    expect(failure).toBeInstanceOf(UncertainSendError);
    proxy.use();
    // The next write keeps off its nonce, and sends it again so that the nonce is not stuck.
    expect(await nonceOf(await send())).toBe(1n);
    expect([await nonceOf(failure.hash), failure.nonce]).toEqual([0n, 0n]);
  });

  it("is ahead of a lagging count, and follows a nonce that was named", async () => {
    const { send, provider } = await setUp();
    await waitForReceipt(provider, await send());
    proxy.use({
      item: ({ method }) => (method === "eth_getTransactionCount" ? { result: "0x0" } : undefined),
    });
    const second = await send();
    await waitForReceipt(provider, second);
    expect(await nonceOf(second)).toBe(1n);
    proxy.use();
    await waitForReceipt(provider, await send({ nonce: 2n }));
    expect(await nonceOf(await send())).toBe(3n);
  });

  it("gives the hash when another library's provider loses the connection", async () => {
    const { signer } = await setUp();
    const request = (call) =>
      isSend(call)
        ? Promise.reject(new TypeError("fetch failed"))
        : node.rpc(call.method, ...call.params);
    await expect(signer.sendTransaction({ request }, { to })).rejects.toThrow(UncertainSendError);
  });

  it("fills in the nonces below one that was given, and never takes that one", async () => {
    const { send } = await setUp();
    await send({ nonce: 2n, value: 9n });
    const hashes = await Promise.all(range(3).map((value) => send({ value })));
    expect(new Set(await Promise.all(hashes.map(nonceOf)))).toEqual(new Set([0n, 1n, 3n]));
  });

  it("never shows the key", async () => {
    const key = random.hex(32);
    const signer = await fundedSigner(node, key);
    const provider = connect();
    const store = { signer, address, abi, functionName: "store" };
    const pay = { ...store, functionName: "pay" };
    const attempts = [
      () => simulateContract(provider, { ...store, args: [1n, 1n] }),
      () => writeContract(provider, { ...store, args: [1n, 5000n] }),
      () => writeContract(provider, { ...pay, value: 2n ** 200n }),
      () => writeContract(provider, { ...pay, signer: key }),
      () => localSigner(key.slice(0, -1)),
      () => localSigner(`${key}00`),
      () => localSigner(`${key.slice(0, -1)}z`),
    ];
    const outcomes = await Promise.all(
      attempts.map((attempt) => (async () => attempt())().catch((error) => error)),
    );
    expect(outcomes.slice(1).every((outcome) => outcome instanceof Error)).toBe(true);
    const bytes = [...Buffer.from(key.slice(2, 10), "hex")];
    for (const value of [signer, ...outcomes]) {
      const json = JSON.stringify(value, (_, each) =>
        typeof each === "bigint" ? `${each}` : each,
      );
      const shown = (inspect(value, { depth: 20, showHidden: true }) + json).replace(
        /\s|"\d+":/g,
        "",
      );
      expect(shown).not.toContain(key.slice(2, 10));
      expect(shown).not.toContain(bytes.join());
    }
  });
});

describe("on a chain without EIP-1559", () => {
  it("sends a legacy transaction", async ({ onTestFinished }) => {
    const node = await startAnvil(["--hardfork", "berlin"]);
    onTestFinished(() => node.stop());
    const provider = { request: ({ method, params }) => node.rpc(method, ...params) };
    const signer = localSigner(random.hex(32));
    await node.rpc("anvil_setBalance", `${signer.address}`, "0xffffffffffffffffff");
    const { transactionHash } = await waitForReceipt(
      provider,
      await signer.sendTransaction(provider, { to }),
    );
    expect(await node.rpc("eth_getTransactionByHash", Hash.toHex(transactionHash))).toMatchObject({
      type: "0x0",
      chainId: "0x7a69",
    });
    await expect(signer.sendTransaction(provider, { to, maxFeePerGas: 1n })).rejects.toThrow(
      "no EIP-1559 fees",
    );
  });
});

it("reads a key as people store it, and refuses one off the curve", () => {
  const key = random.hex(32);
  for (const form of [key.slice(2), `${key}\n`, Buffer.from(key.slice(2), "hex")]) {
    expect(localSigner(form).address).toEqual(localSigner(key).address);
  }
  for (const bad of [new Uint8Array(32), `0x${"ff".repeat(32)}`, undefined]) {
    expect(() => localSigner(bad)).toThrow(SignerError);
  }
  const mistyped = { to: NOBODY.replace("dEaD", "DeaD"), chainId: 1 };
  expect(() => localSigner(key).signTransaction(mistyped)).toThrow("checksum");
  expect(() => localSigner(key).signTransaction({ to })).toThrow("needs a chainId");
  expect(() => localSigner(key).signTransaction({ data: "0x00", chainId: 1 })).toThrow("to: null");
  const burn = { to: null, value: 10n ** 18n, chainId: 1 };
  expect(() => localSigner(key).signTransaction(burn)).toThrow("creation code");
  expect(localSigner(key).signTransaction({ ...burn, data: "0x00" })).toMatch(/^0x02/);
});

describe("signTransaction", () => {
  const signer = localSigner(random.hex(32));
  const fields = { chainId: 1, to, gas: 21_000n };

  it.each([{ gasPrice: 1n }, { gasPrice: 1n, accessList: [] }, { maxFeePerGas: 1n }])(
    "signs the very transaction that was read from raw bytes (%#)",
    (fees) => {
      const unsigned = Transaction.from(Transaction.serialize({ ...fields, ...fees }));
      const signed = Transaction.from(signer.signTransaction(unsigned));
      expect(Transaction.getSigningHash(signed)).toEqual(Transaction.getSigningHash(unsigned));
      expect(Address.equals(Transaction.getSender(signed), signer.address)).toBe(true);
    },
  );

  it("refuses ethers' gasLimit, and another account's transaction", () => {
    const sign = (more) => () => signer.signTransaction({ ...fields, ...more });
    expect(sign({ gasLimit: 21_000n })).toThrow("gasLimit must be replaced by gas");
    expect(sign({ from: NOBODY })).toThrow(SignerError);
    expect(sign({ from: signer.address })()).toBe(sign({})());
  });
});

describe.skipIf(missing("vectors"))("ethers transaction vectors", () => {
  it.each([
    ["signedEip155", ({ gasPrice = 0 }) => ({ gasPrice })],
    ["signedBerlin", ({ gasPrice = 0, accessList = [] }) => ({ gasPrice, accessList })],
    [
      "signedLondon",
      ({ maxFeePerGas, maxPriorityFeePerGas, accessList }) => ({
        maxFeePerGas,
        maxPriorityFeePerGas,
        accessList,
      }),
    ],
  ])("%s", (field, pick) => {
    let signed = 0;
    for (const vector of readVectors("ethers/transactions.json.gz")) {
      const { to, nonce, gasLimit: gas, data, value, chainId } = vector.transaction;
      const transaction = {
        to: to ?? null,
        nonce,
        gas,
        data,
        value,
        chainId,
        ...pick(vector.transaction),
      };
      const { maxFeePerGas = 0, maxPriorityFeePerGas = 0 } = transaction;
      const sign = () => localSigner(vector.privateKey).signTransaction(transaction);
      // No node takes a tip over the fee cap, and we sign nothing that another chain could replay.
      const isBurn = !to && (data ?? "0x") === "0x";
      if (isBurn || !chainId || BigInt(maxPriorityFeePerGas) > BigInt(maxFeePerGas)) {
        expect(sign).toThrow(SignerError);
        continue;
      }
      expect(sign(), vector.name).toBe(vector[field]);
      signed++;
    }
    expect(signed).toBeGreaterThan(1000);
  });
});
