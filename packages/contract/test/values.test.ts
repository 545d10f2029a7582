import { inspect } from "node:util";
import {
  Contract,
  deployContract,
  multicall,
  providerSigner,
  readContract,
  sendTransaction,
} from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import * as Query from "@ethin/query";
import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { encodeErrorResult, offchainLookupAbiItem } from "viem";
import { describe, expect, it } from "vitest";
import { NOBODY, useChain } from "./chain.js";

const { node, connect, call, address, abi } = await useChain();

describe("viem's names for options", () => {
  const read = (name, options) => readContract(connect(), { ...call(name), ...options });

  it("choose the block", async () => {
    const { hash } = await node.rpc("eth_getBlockByNumber", "0x1", false);
    expect(await read("height", { blockNumber: 1n })).toBe(1n);
    expect(await read("height", { blockHash: hash })).toBe(1n);
    await expect(read("height", { blockTag: "earliest" })).rejects.toThrow("no contract");
    await expect(read("height", { blockNumber: 0n })).rejects.toThrow("no contract");
  });

  it("choose the block of a multicall and of a query", async () => {
    const height = call("height");
    const readers = [
      async (options) =>
        (await multicall(connect(), { contracts: [height], allowFailure: false, ...options }))[0],
      (options) => Query.query(connect(), Query.read(height), options),
    ];
    for (const readHeight of readers) {
      expect(await readHeight({ blockNumber: 1n })).toBe(1n);
      await expect(readHeight({ stateOverride: [] })).rejects.toThrow("stateOverride must be");
    }
  });

  it.each([NOBODY, { address: NOBODY, type: "json-rpc" }])("choose the caller", async (account) => {
    expect(`${await read("sender", { account })}`).toBe(NOBODY.toLowerCase());
  });

  it.each([
    [{ stateOverride: [] }, "stateOverride must be replaced by stateOverrides"],
    [{ block: 1n, blockNumber: 2n }, "blockNumber must be replaced by block"],
    [{ blockNumber: 1n, blockTag: "safe" }, "blockTag must be replaced by block"],
    [{ from: NOBODY, account: NOBODY }, "account must be replaced by from"],
    [{ blockOverrides: { timestamp: 1n } }, "timestamp must be replaced by one of number, time"],
    [{ code: "0x00" }, "code must be left out"],
    [{ factory: NOBODY, factoryData: "0x00" }, "factoryData must be left out"],
    [{ chainId: 10 }, "chainId must be left out"],
  ])("are refused by name where they cannot be honoured (%#)", async (options, message) => {
    await expect(read("height", options)).rejects.toThrow(message);
  });

  it("are not confused with the fields of a record that is spread into a call", async () => {
    expect(await read("height", { block: 1n, code: "USD", factory: NOBODY })).toBe(1n);
  });
});

it("fails a call that returns revert data, alone and in a multicall", async () => {
  const data = encodeErrorResult({
    abi: [{ type: "error", name: "Error", inputs: [{ type: "string" }] }],
    args: ["no"],
  });
  const target = `0x${"e1".repeat(20)}`;
  // Copies the 100 bytes after these 12 from its code, and returns them.
  await node.rpc("anvil_setCode", target, `0x6064600c60003960646000f3${data.slice(2)}`);
  const height = { ...call("height"), address: target };
  await expect(readContract(connect(), height)).rejects.toMatchObject({ reason: "no", data });
  const [{ error }] = await multicall(connect(), { contracts: [height] });
  expect(error).toMatchObject({ reason: "no", data });
});

it("gives bytes that print as hex and equal plain ones", async () => {
  const contracts = [call("echo", "0xc0ffee")];
  const [many] = await multicall(connect(), { contracts, allowFailure: false });
  const one = await readContract(connect(), contracts[0]);
  const { queried } = await Query.query(connect(), { queried: Query.read(contracts[0]) });
  for (const bytes of [one, many, queried]) {
    expect([`${bytes}`, inspect(bytes)]).toEqual(["0xc0ffee", "0xc0ffee"]);
    expect(JSON.stringify({ bytes })).toBe('{"bytes":"0xc0ffee"}');
    expect(bytes).toStrictEqual(Uint8Array.of(0xc0, 0xff, 0xee));
  }
});

/** The paths of the bytes in a value that would not print as hex. */
function findBare(value, path = "") {
  if (value instanceof Uint8Array) return /^0x[\da-f]*$/.test(`${value}`) ? [] : [path];
  if (typeof value !== "object" || !value) return [];
  return Object.entries(value).flatMap(([key, part]) => findBare(part, `${path}.${key}`));
}

it.each([
  ["the node's", providerSigner()],
  ["a local", localSigner(`0x${"42".repeat(32)}`)],
])("gives no bare bytes around a write by %s account", async (_, signer) => {
  const provider = connect();
  const account = await signer.getAddress(provider);
  await node.rpc("anvil_setBalance", `${account}`, "0xffffffffffffffff");
  const probe = Contract(provider, address, abi, { signer });
  const hash = await probe.write.store(1n, 2n);
  const events = await probe.getEvents({ eventName: "Stored", args: { by: account } });
  expect(events.map(({ args }) => `${args.by}`)).toEqual([`${account}`]);
  const returned = {
    account,
    hash,
    events,
    address: probe.address,
    receipt: await probe.waitForReceipt(hash),
    simulation: await probe.simulate.store(1n, 2n),
    sent: await sendTransaction(provider, { signer, to: NOBODY, value: 1n }),
    deployed: await deployContract(provider, {
      signer,
      abi: [],
      bytecode: "0x600160005360016000f3",
    }),
  };
  expect(findBare(returned)).toEqual([]);
});

it("serializes the error of a call with bigints", async () => {
  const error = await readContract(connect(), call("limit", 11n)).catch((thrown) => thrown);
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({
    name: "ContractCallError",
    message: error.message,
    args: ["11"],
    revert: { errorName: "TooLarge", args: ["11", "10"] },
  });
});

it("names an OffchainLookup, and does not follow it", async () => {
  const args = [NOBODY, ["http://127.0.0.1:1/{data}"], "0x01", "0x12345678", "0x"];
  const data = encodeErrorResult({ abi: [offchainLookupAbiItem], args });
  const reverting = { request: () => Promise.reject({ code: 3, message: "reverted", data }) };
  const error = await readContract(reverting, call("height")).catch((thrown) => thrown);
  expect(error.message).toContain("OffchainLookup (EIP-3668) is not followed");
  expect(JSON.parse(JSON.stringify(error.revert))).toMatchObject({
    sender: NOBODY.toLowerCase(),
    urls: args[1],
    callbackFunction: "0x12345678",
  });
});

it("fails only those functions of a library that take an enum", async () => {
  const artifact = compile(new URL("./Library.sol", import.meta.url), "Lib", "paris");
  const { read, abi: items } = Contract(connect(), await deploy(node, artifact), artifact);
  expect(items).toHaveLength(3);
  expect(await read.double(2n)).toBe(4n);
  await expect(read.rank(1)).rejects.toMatchObject({
    name: "ContractCallError",
    message: expect.stringContaining('got "Lib.Kind"'),
  });
});
