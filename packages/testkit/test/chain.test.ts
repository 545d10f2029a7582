import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { deploy, deployToken, MULTICALL3 } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn, GETHS, NODES, useChain } from "@ethin/testkit/suite";
import { deployUniswap, factoryArtifact } from "@ethin/testkit/uniswap";
import { createPublicClient, erc20Abi, http, keccak256, pad, webSocket } from "viem";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";

const GIVEN = "0x00000000000000000000000000000000000000aa";
const NEW_YEAR = 1_767_225_600;
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

const clientOf = ({ url }) =>
  createPublicClient({ transport: http(url, { retryCount: 0 }), cacheTime: 0 });

describeOn(NODES, "a chain", async (node) => {
  const account = { balance: 5n, nonce: 3, code: "0x6001", storage: { "0x1": "0x2a" } };
  const chain = await useChain(node, { state: { [GIVEN]: account }, timestamp: NEW_YEAR });
  const client = clientOf(chain);
  const [first, second] = chain.accounts;
  const pay = (value) => ({ from: second, to: GIVEN, value });
  const receiptOf = (hash) => chain.rpc("eth_getTransactionReceipt", hash);
  const waiting = async () => Number((await chain.rpc("txpool_status")).pending);
  beforeEach(() => chain.setAutomine(false));

  it("starts at block 1 with the given state, funded accounts and Multicall3", async () => {
    const address = GIVEN;
    expect(await client.getBlockNumber()).toBe(1n);
    expect(await client.getChainId()).toBe(31337);
    expect(await client.getBalance({ address })).toBe(5n);
    expect(await client.getTransactionCount({ address })).toBe(3);
    expect(await client.getCode({ address })).toBe("0x6001");
    expect(await client.getStorageAt({ address, slot: "0x1" })).toBe(pad("0x2a"));
    expect(first).toBe("0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266");
    expect(await client.getBalance({ address: chain.accounts[9] })).toBe(10n ** 22n);
    expect((await client.getBlock({ blockNumber: 0n })).timestamp).toBe(BigInt(NEW_YEAR));
    expect(await receiptOf(pad("0x1"))).toBeNull();
  });

  it("follows its fork's prices", async () => {
    const { gasUsed } = await chain.transact({ to: pad("0xbb01", { size: 20 }), value: 1n });
    expect(Number(gasUsed)).toBe(node === "amsterdam" ? 204_600 : 21_000);
  });

  it("deploys tokens and Uniswap, and throws on a revert", async () => {
    const { tokens, holders, minted } = await deployBalances(chain, 1, 200);
    const contracts = holders.map((holder) => ({
      address: tokens[0],
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [holder],
    }));
    const options = { contracts, allowFailure: false, multicallAddress: MULTICALL3 };
    expect(await client.multicall(options)).toEqual(minted);
    const factory = { address: await deployUniswap(chain, 5), abi: factoryArtifact().abi };
    expect(await client.readContract({ ...factory, functionName: "allPairsLength" })).toBe(5n);
    await expect(deploy(chain, { abi: [], bytecode: "0x5f5ffd" })).rejects.toThrow("reverted");
  });

  it("mines the pool when told to, and keeps it out of a block of named transactions", async () => {
    for (let round = 0; round < 10; round++) {
      const hash = await chain.send(pay(1n));
      await chain.transact({ to: first });
      expect(await receiptOf(hash)).toBeNull();
      const next = await chain.send(pay(2n));
      await chain.mine();
      expect((await client.getBlock()).transactions).toEqual([hash, next]);
      expect(await waiting()).toBe(0);
    }
  });

  it("mines by itself, and at a given time", async () => {
    await chain.mineBlock({ timestamp: NEW_YEAR + 86_400 });
    expect((await client.getBlock()).timestamp).toBe(BigInt(NEW_YEAR + 86_400));
    await chain.setAutomine(true);
    const hash = await chain.send(pay(1n));
    await eventually(async () => expect(await receiptOf(hash)).toMatchObject({ status: "0x1" }));
    expect((await client.getBlock()).timestamp).toBeGreaterThanOrEqual(NEW_YEAR + 86_400);
  });

  it("reorganizes, and puts what was undone back into the pool", async () => {
    const balance = await client.getBalance({ address: GIVEN });
    const { transactionHash } = await chain.transact(pay(7n));
    await chain.mine();
    const old = await client.getBlock();
    const undone = await chain.reorganize(2);
    expect(undone.map((signed) => keccak256(signed))).toEqual([transactionHash]);
    const head = await client.getBlock();
    expect(head.number).toBe(old.number);
    expect(head.hash).not.toBe(old.hash);
    expect(await client.getBalance({ address: GIVEN })).toBe(balance);
    await chain.mine();
    expect(Number((await receiptOf(transactionHash)).blockNumber)).toBe(Number(old.number) + 1);

    await chain.reorganize(1, [[], undone]);
    expect(Number((await receiptOf(transactionHash)).blockNumber)).toBe(Number(old.number) + 2);
    await chain.reorganize(1);
    await chain.emptyPool();
    await chain.mine();
    expect(await client.getBalance({ address: GIVEN })).toBe(balance);
  });

  it("replaces an empty block with another", async () => {
    const { hash } = await client.getBlock();
    await chain.reorganize(1);
    expect((await client.getBlock()).hash).not.toBe(hash);
  });

  it("finalizes at a depth of 64", async () => {
    await chain.mine(64);
    const { number } = await client.getBlock({ blockTag: "finalized" });
    expect(number).toBe((await client.getBlockNumber()) - 64n);
  });
});

describeOn(GETHS, "a chain's process", (node) => {
  async function start(options) {
    const chain = await startChain(node, options);
    onTestFinished(() => chain.stop());
    return chain;
  }

  it("has no peers, takes limits, and takes back logs over a WebSocket", async () => {
    const chain = await start({ gasCap: 30_000, geth: ["--rpc.http-body-limit", "1"] });
    expect(await chain.rpc("admin_nodeInfo")).toMatchObject({
      listenAddr: "",
      ports: { discovery: 0, listener: 0 },
    });
    const proxy = await startProxy(chain.url);
    onTestFinished(() => proxy.stop());
    const client = clientOf(proxy);
    await expect(client.call({ data: "0x5b5f56" })).rejects.toThrow(/gas/);
    await expect(client.call({ data: `0x${"00".repeat(2 ** 19)}` })).rejects.toThrow(/too large/);

    const socket = webSocket(chain.wsUrl, { reconnect: false })({}).value;
    const removed = [];
    const onData = ({ result }) => removed.push(result.removed);
    await socket.subscribe({ params: ["logs", {}], onData });
    await deployToken(chain, { symbol: "A", holders: [GIVEN], amounts: [1n] });
    await chain.reorganize(1);
    await eventually(() => expect(removed).toEqual([false, true]));
    (await socket.getRpcClient()).close();
  });

  it("keeps its blocks over a restart, and loses the later ones in a crash", async () => {
    const chain = await start();
    const client = clientOf(chain);
    const pay = (value) => chain.transact({ to: GIVEN, value });
    await pay(1n);
    await chain.restart({ flags: ["--rpc.gascap", "20000"] });
    await expect(client.call({ data: "0x00" })).rejects.toThrow(/gas/);
    await pay(10n);
    await chain.mine(83);
    await chain.restart({ crash: true });
    expect(await client.getBlockNumber()).toBe(2n);
    expect(await client.getBalance({ address: GIVEN })).toBe(1n);

    await chain.send({ to: GIVEN, value: 100n });
    await eventually(async () => expect(await client.getBalance({ address: GIVEN })).toBe(101n));
    await chain.reorganize(1);
    expect(await client.getBalance({ address: GIVEN })).toBe(1n);
  });
});
