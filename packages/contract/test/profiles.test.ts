// The main job and the everyday paths, under the limits and words of each production node. geth is
// real, and the others are imitated in front of anvil.
import { erc20Abi } from "@ethin/abi/Standards";
import { Contract, multicall, readContract } from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import { classifyFailure, classifySendFailure } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { besu, erigon, laggingBalancer, nethermind } from "@ethin/testkit/profiles";
import { seeded } from "@ethin/testkit/random";
import { describeOn } from "@ethin/testkit/suite";
import { encodeFunctionData } from "viem";
import { beforeEach, describe, expect, it } from "vitest";
import { range, summarize, useChain } from "./chain.js";

const IMITATED = [
  ["Erigon", erigon],
  ["Besu", besu],
  ["Nethermind", nethermind],
];

const PROFILES = {
  anvil: [...IMITATED, ["a lagging Besu", () => laggingBalancer({ client: "besu" })]],
  geth: [
    ["its own limits", () => ({})],
    ["a lagging backend", () => laggingBalancer()],
  ],
};

const BACKENDS = { anvil: ["erigon", "besu", "nethermind"], geth: ["geth"] };

const failure = (promise) => promise.then(Promise.reject.bind(Promise), (error) => error);

describeOn(["anvil", "geth"], "a production node", async (name) => {
  const start = () => startChain(name, { geth: ["--rpc.rangelimit", "15"] });
  const { node, proxy, connect, call, address, abi, deployProbe } = await useChain({ start });
  const { tokens, holders, minted } = await deployBalances(node, 50, 200);
  const random = seeded("profiles");

  // Twelve events, spread over more blocks than the narrowed log range.
  const emitter = await deployProbe();
  let emitted = 0;
  function emit() {
    const args = [0n, BigInt(emitted++)];
    return node.transact({
      to: emitter,
      data: encodeFunctionData({ abi, functionName: "store", args }),
    });
  }
  while (emitted < 12) {
    await emit();
    await node.mine(2);
  }

  const balances = tokens.flatMap((address) =>
    holders.map((holder) => ({
      address,
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [holder],
    })),
  );
  const readBalances = (provider, options) =>
    multicall(provider, { contracts: balances, allowFailure: false, ...options });

  describe.each(PROFILES[name])("behind %s", (_, profile) => {
    beforeEach(() => proxy.use(profile()));

    it("reads 50 × 200 balances", async () => {
      expect(await readBalances(connect())).toEqual(minted);
      expect(proxy.traffic.length).toBeLessThanOrEqual(profile === erigon ? 5 : 2);
    });

    it("reads one value, and decodes a revert", async () => {
      const provider = connect();
      expect(await readContract(provider, call("double", 21n))).toBe(42n);
      const error = await failure(readContract(provider, call("limit", 11n)));
      expect(error.reason).toBe("TooLarge(11, 10)");
    });

    it("lets the calls of a multicall fail alone", async () => {
      const contracts = ["refuse", "burn", "silent"].map((name) => call(name));
      contracts.push(call("spend", 200_000_000n), call("spend", 20_000_000n), call("double", 1n));
      const results = await multicall(connect(), { contracts });
      expect(results.map(({ status }) => status === "success")).toEqual([
        ...[false, false, false, false],
        ...[true, true],
      ]);
      expect(summarize(results)).toMatchObject({ 0: "no entry", 4: 20_000_000n, 5: 2n });
    });

    it("reads a multicall at one block", async () => {
      const contracts = [
        call("height"),
        call("spend", 30_000_000n),
        call("spend", 30_000_001n),
        call("height"),
      ];
      const [first, , , last] = await multicall(connect(), { contracts, allowFailure: false });
      expect(first).toBe(last);
    });

    it("sends three writes in a row, and each arrives once", async () => {
      const signer = localSigner(random.hex(32));
      const from = Address.toHex(signer.address);
      await node.transact({ to: from, value: 10n ** 18n });
      await node.mine(2);
      const probe = Contract(connect(), address, abi, { signer });
      const hashes = [];
      for (const value of range(3)) hashes.push(await probe.write.store(0n, value));
      for (const hash of hashes) {
        expect((await probe.waitForReceipt(hash, { interval: 20 })).status).toBe(1n);
      }
      expect(await node.rpc("eth_getTransactionCount", from, "latest")).toBe("0x3");
    });

    it("gets every event, under narrow limits on logs", async () => {
      // The last one is in the block that a lagging backend lacks.
      proxy.use();
      await emit();
      proxy.use(profile({ logRange: 15, logCount: 2 }));
      const events = await Contract(connect(), emitter, abi).getEvents({ eventName: "Stored" });
      expect(events.map(({ args }) => args.value)).toEqual(range(emitted));
    });
  });

  it.each(BACKENDS[name])(
    "reads several pages while a backend of %s lacks the pinned block",
    async (client) => {
      proxy.use(laggingBalancer({ client }));
      const options = { contracts: balances.slice(0, 2000), maxCalls: 500 };
      expect(await readBalances(connect(), options)).toEqual(minted.slice(0, 2000));
      // Four pages, and two that were asked again. None left the best route.
      expect(proxy.calls("eth_call").map(({ params }) => params.length)).toEqual(Array(6).fill(3));
    },
  );

  it.runIf(name === "anvil")(
    "reads through Multicall3 under Erigon's reply limit, where a gateway refuses overrides",
    async () => {
      const error = { code: -32602, message: "too many arguments, want at most 2" };
      proxy.use({ ...erigon(), item: ({ params }) => (params[2] ? { error } : undefined) });
      const contracts = balances.slice(0, 2000);
      expect(await readBalances(connect(), { contracts })).toEqual(minted.slice(0, 2000));
      expect(proxy.traffic.length).toBeLessThan(12);
    },
  );
});

describe.each(IMITATED)("%s", async (name, profile) => {
  const { node, proxy, connect, call, address } = await useChain({ multicall3: false });
  const kindOf = async (method, ...params) =>
    classifyFailure(await failure(connect({ retry: false }).request({ method, params })), method);

  it("is understood at each of its limits", async () => {
    proxy.use(profile({ gasCap: 100_000, bodyBytes: 2000 }));
    const loop = { [address]: { code: "0x5b5f56" } };
    expect(await connect().request({ method: "web3_clientVersion" })).toMatch(RegExp(name, "i"));
    expect(await kindOf("eth_call", { to: address }, "latest", loop)).toBe("halt");
    expect(await kindOf("eth_call", { to: address }, "0xffffff")).toBe("block-not-ready");
    expect(await kindOf("eth_call", { data: `0x${"00".repeat(2000)}` })).toBe("too-much-work");
  });

  it("has its batches split, by number and by the size of the reply", async () => {
    proxy.use(profile({ batchSize: 10, batchReplyBytes: 500 }));
    const provider = connect({ retry: false });
    const values = range(30).map((n) => readContract(provider, call("double", n)));
    expect(await Promise.all(values)).toEqual(range(30).map((n) => 2n * n));
  });

  it("refuses a used nonce in words that are understood", async () => {
    proxy.use(profile());
    const params = [{ from: node.accounts[0], to: address, nonce: "0x0", gas: "0xffff" }];
    const error = await failure(connect().request({ method: "eth_sendTransaction", params }));
    expect(classifySendFailure(error)).toBe("nonce-too-low");
  });
});
