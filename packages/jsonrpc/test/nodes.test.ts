import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import { startNode } from "@ethin/testkit/chain";
import { startAnvil, startHardhat, type TestNode } from "@ethin/testkit/node";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import * as Rpc from "../src/index.js";
import { failure } from "./setup.js";

const { Debug, Eth, Net, Txpool, Web3 } = Rpc;
const target = Address.from(0xc0ffeen);

describe.each([
  ["anvil", startAnvil, Rpc.Anvil],
  ["Hardhat", startHardhat, Rpc.Hardhat],
])("development builders on %s", (name, start, Dev) => {
  let node: TestNode;
  let send: Rpc.Provider["request"];
  let from: Address.Address;
  const latest = async () =>
    Rpc.parseBlock(await send(Eth.GetBlockByNumberRequest("latest", true)));
  const mined = async (transaction) => {
    await send(Dev.SetAutomineRequest(false));
    const hash = Hash.from(await send(Eth.SendTransactionRequest(transaction)));
    await send(Dev.MineRequest());
    return Rpc.parseReceipt(await send(Eth.GetTransactionReceiptRequest(hash)));
  };
  beforeAll(async () => {
    node = await start();
    send = Rpc.http(node.url).request;
    from = Address.from(node.accounts[0]);
  });
  afterAll(() => node.stop());

  it("set an account, and go back to a snapshot", async () => {
    const id = await send(Dev.SnapshotRequest());
    await send(Dev.SetBalanceRequest(target, 5n));
    await send(Dev.SetNonceRequest(target, 7n));
    await send(Dev.SetCodeRequest(target, Uint8Array.of(0)));
    await send(Dev.SetStorageAtRequest(target, 1n, 9n));
    expect(await send(Eth.GetBalanceRequest(target, "latest"))).toBe("0x5");
    expect(await send(Eth.GetTransactionCountRequest(target, "latest"))).toBe("0x7");
    expect(await send(Eth.GetCodeRequest(target, "latest"))).toBe("0x00");
    expect(BigInt(await send(Eth.GetStorageAtRequest(target, 1n, "latest")))).toBe(9n);
    expect(await send(Dev.RevertRequest(id))).toBe(true);
    expect(await send(Eth.GetBalanceRequest(target, "latest"))).toBe("0x0");
  });

  it("shape the next block", async () => {
    const { timestamp, number } = await latest();
    await send(Dev.IncreaseTimeRequest(10n));
    await send(Dev.SetNextBlockTimestampRequest(timestamp + 5000n));
    await send(Dev.SetNextBlockBaseFeePerGasRequest(77n));
    await send(Dev.SetCoinbaseRequest(target));
    await send(Dev.SetBlockGasLimitRequest(20_000_000n));
    await send(Dev.MineRequest());
    expect(await latest()).toMatchObject({
      number: number + 1n,
      timestamp: timestamp + 5000n,
      baseFeePerGas: 77n,
      miner: target,
      gasLimit: 20_000_000n,
    });
  });

  it("send as anyone, and find the transaction, its log and its trace", async () => {
    const stranger = Address.from(0xbeefn);
    await send(Dev.SetBalanceRequest(stranger, 10n ** 18n));
    await send(Dev.ImpersonateAccountRequest(stranger));
    // LOG1 with topic 7.
    await send(Dev.SetCodeRequest(target, "0x60075f5fa1"));
    const { logs, status, transactionHash, blockHash } = await mined({
      from: stranger,
      to: target,
      gas: 50_000,
    });
    await send(Dev.StopImpersonatingAccountRequest(stranger));

    expect(status).toBe(1n);
    expect((await latest()).transactions).toMatchObject([
      { hash: transactionHash, from: stranger },
    ]);
    const found = await send(
      Eth.GetLogsRequest({ blockHash, address: target, topics: logs[0].topics }),
    );
    expect(found.map(Rpc.parseLog)).toMatchObject([{ address: target, transactionHash }]);
    expect(await send(Debug.TraceTransactionRequest(transactionHash))).toMatchObject({
      failed: false,
    });
    expect(await send(Eth.GetBalanceRequest(target, { blockHash }))).toMatch(/^0x/);
  });

  it("drop a pooled transaction", async () => {
    await send(Dev.SetAutomineRequest(false));
    expect(await send(Dev.GetAutomineRequest())).toBe(false);
    const hash = Hash.from(await send(Eth.SendTransactionRequest({ from, to: from })));
    if (name === "anvil") expect((await send(Txpool.StatusRequest())).pending).toBe("0x1");
    const pending = Rpc.parseBlock(await send(Eth.GetBlockByNumberRequest("pending")));
    expect(pending.transactions).toEqual([hash]);
    await send(Dev.DropTransactionRequest(hash));
    expect(await send(Eth.GetTransactionByHashRequest(hash))).toBeNull();
  });

  it("ask about the node, and reset it", async () => {
    expect(await send(Net.VersionRequest())).toBe("31337");
    expect(await send(Web3.ClientVersionRequest())).toMatch(new RegExp(name, "i"));
    await send(Dev.ResetRequest());
    expect(await send(Eth.BlockNumberRequest())).toBe("0x0");
  });
});

describeOn([...NODES, "hardhat"], "builders", async (name) => {
  const node = await startNode(name);
  afterAll(() => node.stop());
  const events = [];
  const send = Rpc.http(node.url, { onEvent: ({ type }) => events.push(type) }).request;
  const from = Address.from(node.accounts[0]);

  it("read the latest block when given none", async () => {
    for (const build of [
      Eth.GetBalanceRequest,
      Eth.GetCodeRequest,
      Eth.GetTransactionCountRequest,
    ]) {
      expect(await send(build(from))).toBe(await send(build(from, "latest")));
    }
    expect(BigInt(await send(Eth.GetStorageAtRequest(from, 0)))).toBe(0n);
  });

  it("override state, and tell a revert from a halt without retrying either", async () => {
    const run = (code) =>
      send(
        Eth.CallRequest({ to: target, gas: 50_000 }, "latest", [
          [target, { code, stateDiff: [[0, 3]] }],
        ]),
      );
    events.length = 0;
    expect(BigInt(await run("0x5f545f5260205ff3"))).toBe(3n);
    const reverted = await failure(run("0x60ff5f5360015ffd"));
    expect(reverted).toMatchObject({ name: "RevertError", code: 3, data: "0xff" });
    expect(reverted.bytes).toEqual(Uint8Array.of(255));
    expect(Rpc.getRevertData(await failure(run("0x5f5ffd")))).toBe("0x");
    for (const halting of ["0x5b5f56", "0xfe"]) {
      expect(Rpc.getRevertData(await failure(run(halting)))).toBeUndefined();
    }
    expect(events).not.toContain("retry");
  });

  it.skipIf(name === "hardhat")("override the block", async () => {
    const state = [[target, { code: "0x425f5260205ff3" }]];
    const output = await send(
      Eth.CallRequest({ to: target }, "latest", state, { time: 2n ** 33n }),
    );
    expect(BigInt(output)).toBe(2n ** 33n);
  });

  it("find a transaction, its block, its log and its trace", async () => {
    // Creation code that runs LOG1 with topic 7.
    const { transactionHash: hash } = await node.transact({ data: "0x60075f5fa1" });
    const receipt = Rpc.parseReceipt(await send(Eth.GetTransactionReceiptRequest(hash)));
    const { logs, status, transactionHash, blockHash, contractAddress: address } = receipt;
    expect(status).toBe(1n);
    const block = Rpc.parseBlock(await send(Eth.GetBlockByHashRequest(blockHash, true)));
    expect(block.transactions).toMatchObject([{ hash: transactionHash, from }]);
    const found = await send(Eth.GetLogsRequest({ blockHash, address, topics: logs[0].topics }));
    expect(found.map(Rpc.parseLog)).toMatchObject([{ address, transactionHash }]);
    expect(await send(Debug.TraceTransactionRequest(transactionHash))).toMatchObject({
      failed: false,
    });
    expect(await send(Eth.GetBalanceRequest(address, { blockHash }))).toBe("0x0");
  });
});
