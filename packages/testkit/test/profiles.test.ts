// What is imitated of geth, in front of anvil, must be what geth does.
import { execFileSync } from "node:child_process";
import { imitate } from "@ethin/testkit/profiles/imitate";
import { GETH } from "@ethin/testkit/profiles/nodes";
import { startProxy } from "@ethin/testkit/proxy";
import { findGeth } from "@ethin/testkit/requirements";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { afterAll, expect, it } from "vitest";

const to = `0x${"c0de".repeat(10)}`;
const call = (method, ...params) => ({ jsonrpc: "2.0", id: 1, method, params });
const run = (code) => call("eth_call", { to }, "latest", { [to]: { code } });
const batchOf = (length) => Array.from({ length }, (_, id) => ({ ...call("eth_chainId"), id }));

/** A request with a body of exactly `bytes`. JSON may end in spaces. */
const bodyOf = (bytes) => JSON.stringify(call("eth_chainId")).padEnd(bytes);

async function post({ url }, payload) {
  const body = typeof payload === "string" ? payload : JSON.stringify(payload);
  const headers = { "content-type": "application/json" };
  const response = await fetch(url, { method: "POST", headers, body });
  const text = await response.text();
  return { status: response.status, reply: response.ok ? JSON.parse(text) : text.trim() };
}

describeOn(["geth"], "the imitation of geth", async (name) => {
  const geth = await useChain(name, { automine: false });
  const anvil = await useChain("anvil", { automine: false, gasCap: 100_000_000 });
  const imitation = await startProxy(anvil.url, imitate(GETH));
  afterAll(imitation.stop);

  it.each([
    ["the gas that a call gets", run("0x5a5f5260205ff3")],
    ["a call that runs out of gas", run("0x63ffffffff51")],
    ["INVALID", run("0xfe")],
    ["a jump to nowhere", run("0x5f56")],
    ["a call at a block to come", call("eth_call", { to }, "0x2")],
    ["a balance at a block to come", call("eth_getBalance", to, "0x2")],
    ["a block to come", call("eth_getBlockByNumber", "0x2", false)],
    ["logs up to a block to come", call("eth_getLogs", { fromBlock: "0x0", toBlock: "0x2" })],
    ["logs of blocks to come", call("eth_getLogs", { fromBlock: "0x2", toBlock: "0x3" })],
    ["the largest batch", batchOf(GETH.batchSize)],
    ["a batch that is too large", batchOf(GETH.batchSize + 1)],
    ["the largest body", bodyOf(GETH.bodyBytes)],
    ["a body that is too large", bodyOf(GETH.bodyBytes + 1)],
  ])("agrees on %s", async (_, payload) => {
    expect(await post(imitation, payload)).toEqual(await post(geth, payload));
  });

  it("agrees on a transaction that is sent twice", async () => {
    const send = call("eth_sendRawTransaction", await geth.sign({ to }));
    for (const node of [imitation, geth]) await post(node, send);
    expect(await post(imitation, send)).toEqual(await post(geth, send));
  });

  it("has geth's name, and its default gas cap", async () => {
    expect(await geth.rpc("web3_clientVersion")).toMatch(`${GETH.clientVersion}/`);
    const settings = execFileSync(findGeth(), ["--dev", "dumpconfig"], {
      encoding: "utf8",
      stdio: "pipe",
    });
    expect(settings).toMatch(`RPCGasCap = ${GETH.gasCap}\n`);
  });
});
