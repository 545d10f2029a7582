import {
  Contract,
  ContractCallError,
  ContractNotFoundError,
  createRegistry,
  mergeReads,
  multicall,
  NoContractError,
  readContract,
} from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { startNode } from "@ethin/testkit/chain";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { HALTED, NOBODY, range, summarize, useChain } from "./chain.js";

describeOn([...NODES, "hardhat"], "reads", async (name) => {
  const chain = await useChain({ start: () => startNode(name) });
  const { node, proxy, connect, address, abi, call, deployedAt } = chain;
  const beforeMulticall3 = await chain.beforeMulticall3();
  const { read } = Contract(connect(), address, abi);
  const checksummed = Address.toChecksummed(Address.from(address));

  it("reads, as a method and as a function", async () => {
    expect(await read.double(21n)).toBe(42n);
    expect(await read.pair()).toEqual([7, "seven"]);
    expect(await read.nothing()).toBeUndefined();
    expect(await readContract(connect(), call("double", 1n))).toBe(2n);
  });

  it("takes options after the arguments", async () => {
    expect(await read.height({ block: deployedAt })).toBe(deployedAt);
    expect(await read.sender({ from: NOBODY })).toEqual(Address.from(NOBODY));
    const stateOverrides = { [address]: { stateDiff: { "0x0": 5n } } };
    expect(await read.stored({ stateOverrides })).toBe(5n);
    expect(await read.double(1n, undefined)).toBe(2n);
  });

  it("tells overloads, structs and options apart", async () => {
    const order = { to: NOBODY, amount: 1n };
    const options = { block: "latest" };
    const kinds = [
      read.kind(),
      read.kind(options),
      read.kind(1n),
      read.kind(order),
      read.kind(order, options),
      read["kind(uint256)"](1n),
    ];
    expect(await Promise.all(kinds)).toEqual([
      "none",
      "none",
      "number",
      "order",
      "order",
      "number",
    ]);
    await expect(read.kind(undefined)).rejects.toThrow(ContractCallError);
  });

  it("takes nothing else for options", async () => {
    await expect(read.height({ blockNumber: 1n })).rejects.toThrow('got "blockNumber"');
    await expect(read.kind({ too: NOBODY, amuont: 1n })).rejects.toThrow('got "too"');
    await expect(read.kind(Promise.resolve(1n))).rejects.toThrow(ContractCallError);
    expect(proxy.calls()).toEqual([]);
  });

  it("names the contract, the function and the reason", async () => {
    await expect(read.limit(11n)).rejects.toMatchObject({
      name: "ContractCallError",
      message: `limit on ${checksummed} reverted: TooLarge(11, 10)`,
      address: checksummed,
      functionName: "limit",
      args: [11n],
      revert: { kind: "custom", args: [11n, 10n] },
    });
    await expect(read.refuse()).rejects.toMatchObject({ reason: "no entry" });
    await expect(read.divide(0n)).rejects.toMatchObject({ revert: { kind: "panic", code: 0x12n } });
    await expect(read.double()).rejects.toThrow(`double on ${checksummed} failed`);
  });

  it("notices that there is no contract", async () => {
    const absent = Contract(connect(), NOBODY, abi);
    await expect(absent.read.stored()).rejects.toThrow("no contract at that address");
    await expect(absent.read.nothing()).rejects.toMatchObject({
      cause: expect.any(NoContractError),
    });
  });

  it("rejects with the reason of an abort", async () => {
    const signal = AbortSignal.abort("stop");
    await expect(read.stored({ signal })).rejects.toBe("stop");
  });

  it.each([
    ["at the latest block", {}],
    ["before Multicall3", beforeMulticall3],
  ])("makes a compressed multicall %s", async (_, options) => {
    const contracts = [...range(60).map((n) => call("double", n)), call("refuse")];
    const results = await multicall(connect(), { contracts, ...options });
    expect(summarize(results)).toEqual([...range(60).map((n) => 2n * n), "no entry"]);
    expect(proxy.traffic.at(-1).bytes).toBeLessThan(4300);
    const burnt = await multicall(connect(), {
      contracts: [call("burn"), call("spend", 2_000_000n)],
      ...options,
    });
    expect(summarize(burnt)).toEqual([HALTED, 2_000_000n]);
  });

  describe("mergeReads", () => {
    const merged = Contract(mergeReads(connect()), address, abi);

    it("sends the reads of one tick as one call, and confirms a failure alone", async () => {
      const settled = await Promise.allSettled([
        merged.read.double(1n),
        merged.read.limit(12n),
        merged.read.pair(),
      ]);
      expect(settled.map(({ value, reason }) => value ?? reason.reason)).toEqual([
        2n,
        "TooLarge(12, 10)",
        [7, "seven"],
      ]);
      // Hardhat's default sender is not the zero address, which takes a call to learn.
      expect(proxy.calls()).toHaveLength(name === "hardhat" ? 3 : 2);
    });

    it("keeps blocks, senders and simulations apart", async () => {
      const results = await Promise.all([
        merged.simulate.store(0n, 9n).then(({ result }) => result),
        merged.read.stored(),
        merged.read.height({ block: deployedAt }),
        merged.read.height({ block: deployedAt + 1n }),
        merged.read.sender({ from: node.accounts[1] }),
      ]);
      expect(results).toEqual([
        0n,
        0n,
        deployedAt,
        deployedAt + 1n,
        Address.from(node.accounts[1]),
      ]);
      expect(proxy.calls("eth_call").filter(({ params }) => params[0].to === address)).toHaveLength(
        5,
      );
    });

    it("spares the others when one read is aborted", async () => {
      const controller = new AbortController();
      proxy.use({ request: () => controller.abort("stop") });
      const settled = await Promise.allSettled([
        merged.read.double(1n, { signal: controller.signal }),
        merged.read.double(2n),
      ]);
      expect(settled.map(({ value, reason }) => value ?? reason)).toEqual(["stop", 4n]);
    });
  });

  it("finds contracts by name, and uses the name in errors", async () => {
    const registry = createRegistry(connect(), { probe: { address, abi: { abi } } });
    expect([registry.names, registry.has("probe"), registry.has("toString")]).toEqual([
      ["probe"],
      true,
      false,
    ]);
    await expect(registry.get("probe").read.refuse()).rejects.toThrow(
      `refuse on probe (${checksummed}) reverted`,
    );
    expect(() => registry.get("prob")).toThrow(ContractNotFoundError);
  });
});

it("gives a function named __proto__ a method like any other", () => {
  const { read } = Contract({ request() {} }, NOBODY, ["function __proto__() view returns (bool)"]);
  expect(Object.keys(read)).toEqual(["__proto__", "__proto__()"]);
});
