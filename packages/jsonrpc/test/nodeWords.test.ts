// What running nodes say when a request fails, and what ethin makes of it.
import { startNode } from "@ethin/testkit/chain";
import { describeOn, GETHS, NODES, useChain } from "@ethin/testkit/suite";
import { afterAll, expect, it } from "vitest";
import * as Rpc from "../src/index.js";
import { failure } from "./setup.js";

const address = (number) => `0x${number.toString(16).padStart(40, "0")}`;
const word = (number) => number.toString(16).padStart(64, "0");
const to = address(0xc0de);

function listenTo({ url }) {
  const provider = Rpc.http(url, { retry: false });
  async function kindOf(method, ...params) {
    const error = await failure(provider.request({ method, params }));
    expect(error).toBeInstanceOf(Rpc.RpcError);
    return Rpc.classifyFailure(error, method);
  }
  const kindOfCode = (code, block = "latest") =>
    kindOf("eth_call", { to, gas: "0xfffff" }, block, { [to]: { code } });
  return { kindOf, kindOfCode };
}

describeOn([...NODES, "hardhat"], "a failed call", async (name) => {
  const node = await startNode(name, { anvil: ["--hardfork", "paris"] });
  afterAll(() => node.stop());
  const { kindOfCode } = listenTo(node);

  it.each([
    ["a revert", "0x60006000fd", "revert"],
    ["a loop without end", "0x5b600056", "halt"],
    ["INVALID", "0xfe", name === "hardhat" ? "missing-opcode" : "halt"],
    ["an opcode that does not exist", "0x0c", "missing-opcode"],
  ])("is read right after %s", async (_, code, kind) => {
    expect(await kindOfCode(code)).toBe(kind);
  });

  it("is read right at a block that is yet to come", async () => {
    expect(await kindOfCode("0x00", "0xffff")).toBe("block-not-ready");
  });
});

describeOn(GETHS, "a halt", async (name) => {
  const { kindOf, kindOfCode } = listenTo(await useChain(name));

  it.each([
    ["a jump to nowhere", "0x5f56"],
    ["an empty stack", "0x01"],
    ["a full stack", "0x5b5f5f56"],
    ["a read past the return data", "0x60015f5f3e"],
  ])("on %s is one", async (_, code) => {
    expect(await kindOfCode(code)).toBe("halt");
  });

  it.each([
    [
      "calldata that the gas does not pay for",
      { to, gas: "0x6000", data: `0x${"ff".repeat(999)}` },
    ],
    ["creation code that is too long", { data: `0x${"00".repeat(140_000)}` }],
    ["creation code that returns too much", { data: "0x620200005ff3" }],
    ["creation code that cannot pay for its reply", { data: "0x6160005ff3", gas: "0xfffff" }],
    ["creation code whose reply starts with 0xef", { data: "0x60ef5f5360015ff3" }],
  ])("on %s is one", async (_, call) => {
    expect(await kindOf("eth_call", call, "latest")).toBe("halt");
  });

  it("on memory whose price overflows is one", async () => {
    expect(await kindOfCode("0x5f1951")).toBe("halt");
  });

  for (const [precompile, number, input] of [
    ["modexp, for an operand that is too long,", 5, word(1025) + word(1) + word(1)],
    ["ecAdd, for a point off the curve,", 6, word(1) + word(1)],
    ["ecAdd, for a coordinate outside the field,", 6, "ff".repeat(64)],
    ["ecPairing, for an input of the wrong size,", 8, "00"],
    ["BLAKE2, for an input of the wrong size,", 9, "00"],
    ["BLAKE2, for a wrong flag,", 9, `${"00".repeat(212)}02`],
    ["the point evaluation, for a wrong hash,", 10, "00".repeat(192)],
    ["BLS12's addition, for a point off the curve,", 11, (word(0) + word(1)).repeat(4)],
    ["BLS12's addition, for a coordinate that is too long,", 11, "ff".repeat(256)],
  ]) {
    it(`in ${precompile} is one`, async () => {
      const call = { to: address(number), data: `0x${input}` };
      expect(await kindOf("eth_call", call, "latest")).toBe("halt");
    });
  }
});

describeOn(["geth"], "a refusal", async (name) => {
  const geth = ["--rpc.evmtimeout=500ms", "--rpc.http-body-limit=1", "--rpc.rangelimit=10"];
  const chain = await useChain(name, { gasCap: 1e12, geth });
  const { kindOf } = listenTo(chain);
  await chain.mine(140);

  it.each([
    ["too-much-work", "of a call that takes too long", "eth_call", { data: "0x5b5f56" }],
    ["too-much-work", "of a large body", "eth_call", { to, data: `0x${"00".repeat(2 ** 19)}` }],
    ["too-much-work", "of a wide range", "eth_getLogs", { fromBlock: "0x0" }],
    ["block-not-ready", "of logs to come", "eth_getLogs", { fromBlock: "0x8c", toBlock: "0x8f" }],
    ["block-not-ready", "of an unknown hash", "eth_call", { to }, { blockHash: `0x${word(1)}` }],
    ["state-pruned", "of state that is gone", "eth_call", { to }, "0x2"],
    ["refusal", "of a method that is off", "admin_peers"],
  ])("is %s %s", async (kind, _, method, ...params) => {
    expect(await kindOf(method, ...params)).toBe(kind);
  });

  it("of a block that was replaced says so", async () => {
    const { hash } = await chain.rpc("eth_getBlockByNumber", "latest", false);
    await chain.reorganize(1);
    const block = { blockHash: hash, requireCanonical: true };
    await expect(chain.rpc("eth_call", { to }, block)).rejects.toThrow("not currently canonical");
    expect(await kindOf("eth_call", { to }, block)).toBe("block-replaced");
  });
});
