// What only a real geth shows: its reorganizations, its restarts and its limits.
import { describeOn, GETHS } from "@ethin/testkit/suite";
import { expect, it, vi } from "vitest";
import { limitMet } from "../src/internal/node.js";
import { echo, echoAll, echoes, failure, word } from "./setup.js";
import { eventually, useSocketChain } from "./socketChain.js";

const EMITTER = `0x${"e1".repeat(20)}`;
/** CALLDATASIZE 0 0 CALLDATACOPY CALLDATASIZE 0 LOG0 */
const LOG_CALLDATA = "0x365f5f37365fa0";

describeOn(GETHS, "webSocket", async (node) => {
  const state = { [EMITTER]: { code: LOG_CALLDATA } };
  const { chain, sent, connect, watchHeads } = await useSocketChain(node, {
    state,
    automine: false,
  });
  const emit = (data) => chain.transact({ to: EMITTER, data });

  async function watchLogs(provider) {
    const logs = [];
    const onRenew = vi.fn();
    const listener = ({ data, removed }) => logs.push(`${removed ? "-" : "+"}${data}`);
    await provider.subscribe(["logs", { address: EMITTER }], listener, { onRenew });
    const expectLogs = (...all) => eventually(() => expect(logs).toEqual(all));
    return { onRenew, expectLogs };
  }

  it("a reorganization gives the removed logs, then the new ones, and the new head", async () => {
    const provider = connect();
    const { expectLogs } = await watchLogs(provider);
    const heads = await watchHeads(provider);
    await emit("0x01");
    await emit("0x02");
    await expectLogs("+0x01", "+0x02");

    const other = await chain.sign({ from: chain.accounts[1], to: EMITTER, data: "0x03" });
    const undone = await chain.reorganize(2, [[other], [], []]);
    await expectLogs("+0x01", "+0x02", "-0x01", "-0x02", "+0x03");
    await heads.expectHead();

    await chain.mineBlock({ transactions: undone });
    await expectLogs("+0x01", "+0x02", "-0x01", "-0x02", "+0x03", "+0x01", "+0x02");
    expect(heads.onRenew).not.toHaveBeenCalled();
  });

  it.each([
    ["a restart", {}],
    ["a crash", { crash: true }],
  ])("subscriptions and calls go on after %s", async (_, how) => {
    const provider = connect();
    const onDisconnect = vi.fn();
    provider.on("disconnect", onDisconnect);
    const logs = await watchLogs(provider);
    const heads = await watchHeads(provider);
    const stopped = await watchHeads(provider);
    await emit("0x01");
    await logs.expectLogs("+0x01");
    await stopped.expectHead();

    const restarted = chain.restart(how);
    await eventually(() => expect(onDisconnect).toHaveBeenCalled());
    stopped.stop();
    const retry = { maxRetries: 3000, initialDelay: 20, maxDelay: 20 };
    expect(await provider.request(echo(1), { retry })).toBe(word(1));
    await restarted;
    for (const { onRenew } of [logs, heads]) {
      await eventually(() => expect(onRenew).toHaveBeenCalledOnce());
    }

    await emit("0x02");
    await logs.expectLogs("+0x01", "+0x02");
    await heads.expectHead();
    expect(stopped.heads).toHaveLength(1);
  });

  it("the limits on a batch and on an HTTP body do not apply", async () => {
    const limits = ["--rpc.batch-request-limit", "2", "--rpc.http-body-limit", "1"];
    await chain.restart({ flags: limits });
    const provider = connect();
    expect(await echoAll(provider, 50)).toEqual(echoes(50));
    const call = { to: chain.accounts[2], data: `0x${"00".repeat(600_000)}` };
    expect(await provider.request({ method: "eth_call", params: [call, "latest"] })).toBe("0x");
    expect(sent).toHaveLength(51);
  });

  it.each([{}, { retry: false }])("a message over 32 MiB fails alone, with %j", async (options) => {
    const provider = connect(options);
    await provider.request(echo(0));
    const call = { to: EMITTER, data: `0x${"00".repeat(2 ** 24)}` };
    const [error, neighbours] = await Promise.all([
      failure(provider.request({ method: "eth_call", params: [call, "latest"] })),
      echoAll(provider, 3),
    ]);
    expect([limitMet(error), neighbours]).toEqual(["input", echoes(3)]);
    expect(sent.filter(({ params }) => params[0]?.to === EMITTER).length).toBe(1);
  });
});
