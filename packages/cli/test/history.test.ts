import { existsSync, readFileSync } from "node:fs";
import { deployToken } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { encodeFunctionData, erc20Abi } from "viem";
import { expect, it } from "vitest";
import { ethin, rowsOf, scratch, useProxy, withEmptyHeights } from "./command.js";

const NEW_YEAR = Date.parse("2025-01-01") / 1000;
const HOUR = 3600;

describeOn(["anvil", "geth"], "a range of blocks", async (name) => {
  const path = scratch();
  const node = await useChain(name, { timestamp: NEW_YEAR });
  const proxy = await useProxy(node);
  const random = seeded("history");
  const [ann, bob] = [node.accounts[1], random.address()];
  const token = await deployToken(node, { symbol: "TKN", holders: [ann], amounts: [3n] });
  await node.setAutomine(false);
  // Block n is mined 6 × (n - 2) hours into the year. Ann gives Bob 1 in blocks 5, 9 and 13.
  const data = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [bob, 1n] });
  for (let block = 3; block <= 42; block++) {
    const transactions = [5, 9, 13].includes(block)
      ? [await node.sign({ from: ann, to: token, data })]
      : [];
    await node.mineBlock({ transactions, timestamp: NEW_YEAR + 6 * HOUR * (block - 2) });
  }

  const run = (...args) => ethin([...args, "--rpc", proxy.url]);
  const call = (...args) => run("call", token, "balanceOf(address)(uint256)", bob, ...args);
  const scan = (...args) => run("scan", "--tokens", token, "--holders", `${ann},${bob}`, ...args);
  const valuesIn = ({ stdout }) =>
    rowsOf(stdout)
      .map(({ block, result, balance }) => `${block}:${result ?? balance}`)
      .join(" ");

  it("starts each row with its block and its time", async () => {
    const { code, stdout, stderr } = await call("--block", "4..5", "--json");
    expect([code, ...JSON.parse(stdout)]).toMatchObject([
      0,
      { block: 4, time: "2025-01-01T12:00:00Z", result: "0" },
      { block: 5, time: "2025-01-01T18:00:00Z", result: "1" },
    ]);
    expect(stderr).toContain("Read 2 of 2 rows in 2 steps up to block 5.");
    expect((await scan("--block", "4..4")).stdout).toMatch(/^block,time,token,symbol,/);
  });

  it.each([
    ["1..3", [], "1: 2:0 3:0"],
    ["3..14", ["--every", "5"], "3:0 8:1 13:3"],
    ["40..latest", [], "40:3 41:3 42:3"],
    ["2025-01-02..2025-01-04", ["--every", "1d"], "6:1 10:2 14:3"],
    ["2025-01-02T01:00..2025-01-03", ["--every", "2"], "6:1 8:1 10:2"],
    ["5..13", ["--every", "24h"], "5:1 9:2 13:3"],
    ["2025-01-02..2025-01-02T13:00", ["--every", "1h"], "6:1 7:1 8:1"],
    ["2025-01-10..2030-01-01", ["--every", "1d"], "38:3 42:3"],
    ["1..42", ["--changes"], "1: 2:0 5:1 9:2 13:3"],
  ])("reads %s with %j", async (range, flags, expected) => {
    expect(valuesIn(await call("--block", range, ...flags))).toBe(expected);
  });

  it("does not claim to read the latest block where a range's steps miss it", async () => {
    const result = await call("--block", "2025-01-10..2030-01-01", "--every", "1w");
    expect(valuesIn(result)).toBe("38:3");
    expect(result.stderr).toContain("yet, so the range is cut short.");
  });

  it("leaves out zeros, but not a fall to zero", async () => {
    expect(valuesIn(await scan("--block", "4..13", "--every", "9", "--skip-zero"))).toBe(
      "4:3 13:3",
    );
    expect(valuesIn(await scan("--block", "4..20", "--changes", "--skip-zero"))).toBe(
      "4:3 5:2 5:1 9:1 9:2 13:0 13:3",
    );
  });

  it("reads the coin as single scans do", async () => {
    const args = ["--tokens", "native", "--block"];
    const rows = rowsOf((await scan(...args, "4..5")).stdout).map(({ block, time, ...row }) => row);
    const single = [await scan(...args, "4"), await scan(...args, "5")];
    expect(rows).toEqual(single.flatMap(({ stdout }) => rowsOf(stdout)));
  });

  it("reads a grid that is too large to hold for several blocks", async () => {
    const many = path("many.txt", Array.from({ length: 20_000 }, random.address).join("\n"));
    const args = ["--holders", many, "--block", "4..5", "--changes", "--skip-zero"];
    expect(valuesIn(await scan(...args, "--shard", "2/2"))).toBe("5:2 5:1");
  });

  it.each([
    [["--block", "3..14"]],
    [["--block", "3..14", "--changes"]],
    [["--block", "2025-01-01T12:00..2025-01-03", "--every", "4h", "--changes"]],
  ])("makes the whole of its shards, with %j", async (args) => {
    const rows = [];
    for (let part = 1; part <= 7; part++) {
      rows.push(...rowsOf((await scan(...args, "--shard", `${part}/7`)).stdout));
    }
    expect(rows).toEqual(rowsOf((await scan(...args)).stdout));
  });

  it.each([[[]], [["--changes"]]])("resumes with %j", async (flags) => {
    const out = path(`out${flags}.csv`);
    const args = ["--block", "3..latest", ...flags];
    const whole = await scan(...args);
    const error = { code: 4100, message: "The key has expired." };
    const blocksOf = () => proxy.calls("eth_call").map(({ params }) => Number(params[1]));
    proxy.use({ item: ({ params }) => (params?.[1] === "0xb" ? { error } : undefined) });
    expect([(await scan(...args, "--out", out)).code, existsSync(out)]).toEqual([1, false]);
    proxy.use();
    expect((await scan(...args, "--out", out)).stderr).toContain("Read 80 of 80 balances");
    expect(readFileSync(out, "utf8")).toBe(whole.stdout);
    expect(blocksOf().filter((block) => block < 10)).toEqual([]);
  });

  it.each([[{ result: null }], [{ error: { code: 1, message: "null round" } }]])(
    "passes over heights without a block, answered by %j",
    async (reply) => {
      proxy.use(withEmptyHeights([6, 7, 8, 14], reply));
      expect(valuesIn(await call("--block", "4..9"))).toBe("4:0 5:1 9:2");
      expect(valuesIn(await call("--block", "12..14"))).toBe("12:2 13:3");
      const days = await call("--block", "2025-01-02..2025-01-04", "--every", "1d");
      expect(valuesIn(days)).toBe("5:1 10:2 13:3");
      expect((await call("--block", "2025-01-02")).stderr).toContain("at block 5.");
    },
  );

  it("does not take a block that the node lacks for an empty height", async () => {
    const isLacking = ({ method, params }) =>
      method === "eth_getBlockByNumber" && params[0] === "0x5";
    proxy.use({ item: (call) => (isLacking(call) ? { result: null } : undefined) });
    expect(valuesIn(await call("--block", "4..6"))).toBe("4:0 5:1 6:1");
  });

  it.each([
    [["--block", "9..3"], 2, "ends before it starts"],
    [["--block", "2031-01-01..2030-01-01", "--every", "1"], 2, "ends before it starts"],
    [["--block", "2030-01-01..2031-01-01", "--every", "1d"], 2, "after the node's latest block"],
    [["--block", "2030-01-01..2031-01-01", "--every", "1"], 2, "after the node's latest block"],
    [["--block", "3.."], 2, "The end of --block must be"],
    [["--block", "safe..latest"], 2, "starts with a number or a date"],
    [["--block", "2025-01-02..2025-01-03"], 2, "needs --every"],
    [["--block", "2020-01-01..2025-01-03", "--every", "1w"], 2, "The chain starts at"],
    [["--block", "1..3", "--every", "1M"], 2, "--every must be"],
    [["--every", "1d"], 2, "--every needs a range"],
    [["--changes"], 2, "--changes needs a range"],
    [["--block", "3..latest", "--shard", "1/2"], 2, "--shard needs"],
    [["--block", "3..99"], 1, "The node has no block 99."],
  ])("stops at %j", async (args, code, message) => {
    expect(await call(...args)).toEqual({
      code,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it("gives no file when a block of the range is replaced", async () => {
    let replaced = null;
    proxy.use({
      async item({ params }) {
        if (params?.[1] === "0x28") replaced ??= node.reorganize(3);
        await replaced;
      },
    });
    const out = path("replaced.csv");
    const { code, stderr } = await call("--block", "38..42", "--out", out);
    expect([code, existsSync(out), stderr]).toEqual([
      1,
      false,
      expect.stringContaining("replaced"),
    ]);
  });
});
