import { existsSync, readFileSync } from "node:fs";
import { deploy, deployToken } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { encodeFunctionData, erc20Abi, getAddress } from "viem";
import { expect, it } from "vitest";
import { ethin, keyExpires, rowsOf, scratch, useProxy, withEmptyHeights } from "./command.js";

const others = `pragma solidity ^0.8.24;
contract Wrapped {
  event Transfer(address indexed from, address indexed to, uint256 amount);
  mapping(address => uint256) public balanceOf;
  uint256 public constant totalSupply = 10;
  constructor(address from, address to) {
    (balanceOf[from], balanceOf[to]) = (7, 3);
    emit Transfer(from, to, 3);
  }
}
contract Collection {
  event Transfer(address indexed from, address indexed to, uint256 indexed id);
  constructor() { emit Transfer(address(0), msg.sender, 1); }
}
contract Editions { function supportsInterface(bytes4 id) external pure returns (bool) { return id == 0xd9b67a26; } }`;

describeOn(NODES, "ethin holders", async (name) => {
  const path = scratch();
  const node = await useChain(name);
  const proxy = await useProxy(node);

  const random = seeded("holders");
  const [ann, bob, cat, dan] = Array.from({ length: 4 }, () => getAddress(random.address()));
  const sender = getAddress(node.accounts[1]);
  const spec = {
    symbol: "TKN",
    decimals: 1,
    holders: [ann, sender, bob],
    amounts: [9n, 120n, 20n],
  };
  const token = await deployToken(node, spec);

  // Blocks 3 and 4, which leave the sender with nothing.
  for (const args of [
    [cat, 100n],
    [dan, 20n],
  ]) {
    const data = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args });
    await node.transact({ from: sender, to: token, data });
  }
  await node.mine(40);

  const command = (...args) => ["holders", "--rpc", proxy.url, "--token", token, ...args];
  const balancesIn = (rows) => rows.map(({ holder, balance }) => [holder, balance]);

  it("writes the balances that are not zero, largest first, and checks their sum", async () => {
    const { code, stdout, stderr } = await ethin(command());
    expect(code).toBe(0);
    expect(balancesIn(rowsOf(stdout))).toEqual([
      [cat, "100"],
      [bob, "20"],
      [dan, "20"],
      [ann, "9"],
    ]);
    expect(stderr).toContain("Found 5 accounts");
    expect(stderr).toContain("4 holders, 14.9 TKN in total.");
    expect(stderr).toContain("The balances add up to totalSupply.");
  });

  it("finds the token's first block, where the node has the state", async () => {
    const { stdout, stderr } = await ethin(command());
    expect(stderr).toContain("no code before block 2");
    const starts = proxy.calls("eth_getLogs").map(({ params }) => Number(params[0].fromBlock));
    expect(Math.min(...starts)).toBe(2);

    const error = { code: -32000, message: "missing trie node" };
    const isOld = ({ method, params }) => method === "eth_getCode" && params[1] < 30;
    proxy.use({ item: (call) => (isOld(call) ? { error } : undefined) });
    expect(await ethin(command())).toEqual({
      code: 0,
      stdout,
      stderr: expect.stringContaining("all logs are searched"),
    });
  });

  it.each([[{ result: null }], [{ error: { code: 1, message: "null round" } }]])(
    "passes over heights without a block, answered by %j",
    async (reply) => {
      const { stdout } = await ethin(command());
      proxy.use(withEmptyHeights([5, 6, 7, 10, 11, 20, 21, 22, 23, 40], reply));
      expect(await ethin(command())).toEqual({ code: 0, stdout, stderr: expect.any(String) });
    },
  );

  it("reads an earlier block", async () => {
    const { stdout } = await ethin(command("--block", "2", "--json"));
    expect(balancesIn(JSON.parse(stdout))).toEqual([
      [sender, "120"],
      [bob, "20"],
      [ann, "9"],
    ]);
  });

  it("says when the sum differs from totalSupply", async () => {
    const { code, stdout, stderr } = await ethin(command("--from-block", "4"));
    expect([code, balancesIn(rowsOf(stdout))]).toEqual([0, [[dan, "20"]]]);
    expect(stderr).toContain("differs from totalSupply, 14.9 TKN: it is 12.9 TKN less.");
    expect(rowsOf((await ethin(command("--from-block", "9"))).stdout)).toEqual([]);
  });

  it("gives the same rows where log ranges are limited", async () => {
    const { stdout } = await ethin(command());
    const error = { code: -32602, message: "eth_getLogs is limited to a 5 range" };
    const isLong = ([{ fromBlock, toBlock }]) => !(toBlock - fromBlock < 5);
    proxy.use({
      item: ({ method, params }) =>
        method === "eth_getLogs" && isLong(params) ? { error } : undefined,
    });
    expect((await ethin(command())).stdout).toBe(stdout);
  });

  it("resumes without reading the logs again", async () => {
    const { stdout } = await ethin(command());
    const out = path("holders.csv");
    proxy.use(keyExpires());
    expect(await ethin(command("--out", out))).toMatchObject({ code: 1 });
    expect(existsSync(out)).toBe(false);
    proxy.use();
    expect(await ethin(command("--out", out))).toMatchObject({ code: 0 });
    expect(readFileSync(out, "utf8")).toBe(stdout);
    expect(proxy.calls("eth_getLogs")).toEqual([]);
  });

  it("counts a sender who never received", async () => {
    const wrapped = await deploy(node, compile(others, "Wrapped"), [ann, bob]);
    const { stdout } = await ethin(["holders", "--rpc", node.url, "--token", wrapped]);
    expect(balancesIn(rowsOf(stdout))).toEqual([
      [ann, "7"],
      [bob, "3"],
    ]);
  });

  it.each(["Collection", "Editions"])("says that %s is an NFT", async (contract) => {
    const nft = await deploy(node, compile(others, contract));
    const { code, stderr } = await ethin(["holders", "--rpc", node.url, "--token", nft]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("is an NFT")]);
  });

  it.each([
    [["--token", `0x${"0".repeat(40)}`], 2, "native coin"],
    [["--token", "native"], 2, "no Transfer logs"],
    [["--token", "usdc.eth"], 2, "ENS names are not read"],
    [["--token", token, "--token", ann], 2, "one token"],
    [["--token", token, "--from-block", "5", "--block", "4"], 2, "after block 4"],
    [[], 2, "Missing --token."],
    [["--token", ann], 1, "has no code on chain 31337"],
  ])("stops at %j", async (args, code, message) => {
    const result = await ethin(["holders", "--rpc", node.url, ...args]);
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
  });
});
