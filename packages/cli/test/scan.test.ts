import { deploy, deployToken } from "@ethin/testkit/deploy";
import { besu, erigon, laggingBalancer } from "@ethin/testkit/profiles";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { getAddress } from "viem";
import { describe, expect, it } from "vitest";
import { ethin, rowsOf, scratch, useProxy } from "./command.js";

const NATIVE = "0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE";
const NEW_YEAR = Date.parse("2025-01-01") / 1000;
const HEAD = 75;

const oddTokens = `pragma solidity ^0.8.24;
contract Early {
  bytes32 public symbol = "MKR";
  function balanceOf(address) external pure returns (uint256) { return type(uint256).max; }
}
contract Clock { function balanceOf(address) external view returns (uint256) { return block.number; } }
contract Loud {
  string public symbol;
  constructor(string memory start) { symbol = string.concat(start, string(new bytes(200))); }
  function balanceOf(address) external pure returns (uint256) { return 1; }
}
contract Burner { fallback() external { assembly { invalid() } } }`;

describeOn(NODES, "ethin scan", async (name) => {
  const path = scratch();
  const node = await useChain(name, { timestamp: NEW_YEAR, multicall3: false });
  const proxy = await useProxy(node);

  const random = seeded("scan");
  const holders = Array.from({ length: 3 }, () => getAddress(random.address()));
  const amounts = [1_500_000n, 0n, 2n ** 200n];
  const tokens = [
    await deploy(node, compile(oddTokens, "Burner")),
    await deployToken(node, { symbol: "=1+1", decimals: 6, holders, amounts }),
    node.accounts[2],
    await deploy(node, compile(oddTokens, "Early")),
  ].map((address) => getAddress(address));
  const [burner, token, account] = tokens;
  const clock = await deploy(node, compile(oddTokens, "Clock"));
  await node.transact({ to: holders[1], value: 25n * 10n ** 17n });
  const loud = await deploy(node, compile(oddTokens, "Loud"), ["a\x9b\u202e\rb"]);
  await node.mine(63);
  // Blocks 71 to 75 are mined at noon on 2 to 6 January.
  for (let day = 1; day <= 5; day++) {
    await node.mineBlock({ timestamp: NEW_YEAR + day * 86_400 + 43_200 });
  }

  const tokenFile = path("tokens.txt", tokens.join("\r\n"));
  const holderFile = path("holders.csv", `name,wallet\n${holders.map((h) => `x,${h}\n`).join("")}`);
  const MAX = `${2n ** 256n - 1n}`;

  /** Flags that are not given get their usual value. */
  function scan(...args) {
    const usual = { "--rpc": proxy.url, "--tokens": tokenFile, "--holders": holderFile };
    const rest = Object.entries(usual).filter(([flag]) => !args.includes(flag));
    return ethin(["scan", ...rest.flat(), ...args]);
  }

  const everything = ["--tokens", `${burner},${token},native`, "--tokens", tokenFile];

  it("writes CSV in which a failing token costs only its own rows", async () => {
    const { stdout, stderr, code } = await scan();
    const rows = rowsOf(stdout);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^token,symbol,decimals,holder,balance,amount,error\n/);
    expect(rows.map(({ token, holder }) => [token, holder])).toEqual(
      tokens.flatMap((token) => holders.map((holder) => [token, holder])),
    );
    const failed = ["", "", ""];
    expect(rows.map(({ balance }) => balance)).toEqual(
      [failed, amounts.map(String), failed, [MAX, MAX, MAX]].flat(),
    );
    expect(rows[3]).toMatchObject({ symbol: "'=1+1", decimals: "6", amount: "1.5", error: "" });
    expect(rows[6].error).toContain("no contract");
    expect(rows[9]).toMatchObject({ symbol: "MKR", decimals: "", amount: "" });
    expect(stderr).toContain(`${burner}: 3 of 3 balances failed`);
    expect(stderr).not.toContain("\r");
  });

  it("says what it reads, what it found and what that cost", async () => {
    const { stderr } = await scan(
      "--tokens",
      `${token},native`,
      "--holders",
      holders[0],
      "--holders",
      holders[1],
    );
    const sent = proxy.traffic.reduce((sum, { bytes }) => sum + bytes, 0);
    expect(stderr.split("\n").filter((line) => !line.endsWith("…"))).toEqual([
      `Chain 31337 (a local development chain), block ${HEAD} (2025-01-06T12:00:00Z).`,
      `${token}: 1 holder, 1.5 =1+1 in total.`,
      `${NATIVE}: 1 holder, 2.5 ETH in total.`,
      expect.stringContaining(
        `Used ${proxy.calls().length} JSON-RPC requests in ${proxy.traffic.length} HTTP requests: ${(sent / 1000).toFixed(1)} kB sent`,
      ),
      `Read 4 of 4 balances at block ${HEAD}.`,
      "",
    ]);
  });

  it("writes JSON, with exact balances and the symbol as it is", async () => {
    const { stdout } = await scan("--json", "--block", "3", "--rate-limit", "100", "--no-compress");
    const rows = JSON.parse(stdout);
    expect(rows[5]).toMatchObject({
      symbol: "=1+1",
      decimals: 6,
      balance: `${2n ** 200n}`,
      error: null,
    });
    expect(rows[9].balance).toBeNull();
  });

  it("shows no code of a terminal in a symbol, and cuts a long one", async () => {
    const { stdout, stderr } = await scan("--tokens", loud);
    expect(rowsOf(stdout)[0].symbol).toBe(`a${"\ufffd".repeat(3)}b${"\ufffd".repeat(95)}…`);
    const json = (await scan("--tokens", loud, "--json")).stdout;
    expect(JSON.parse(json)[0].symbol).toBe(`a\x9b\u202e\rb${"\0".repeat(95)}…`);
    expect(json + stderr).not.toMatch(/[\x9b\u202e\r]/);
  });

  it("gives the coin in the units of eth_getBalance, where contracts see others", async () => {
    const result = `0x${(25n * 10n ** 27n).toString(16)}`;
    proxy.use({ item: ({ method }) => (method === "eth_getBalance" ? { result } : undefined) });
    const { stdout } = await scan("--tokens", "native");
    expect(rowsOf(stdout).map(({ amount }) => amount)).toEqual(["0", "25000000000", "0"]);
  });

  it("warns of a flag that is given twice", async () => {
    const { stderr } = await scan("--tokens", token, "--block", "4", "--block=5");
    expect(stderr).toMatch(/--block is given more than once[\s\S]*block 5 /);
  });

  it("takes the node from ETH_RPC_URL and a list from stdin", async () => {
    const host = { env: { ETH_RPC_URL: node.url }, stdin: holders.join("\n") };
    const { stdout } = await ethin(
      ["scan", "--tokens", NATIVE.toLowerCase(), "--holders", "-"],
      host,
    );
    expect(rowsOf(stdout).map(({ token, symbol, amount }) => [token, symbol, amount])).toEqual(
      ["0", "2.5", "0"].map((amount) => [NATIVE, "ETH", amount]),
    );
  });

  describe("on a node that refuses", () => {
    const refusal = { error: { code: -32602, message: "too many arguments, want at most 2" } };
    const isOverride = ({ method, params }) => method === "eth_call" && params.length > 2;
    const isCreation = ({ method, params }) => method === "eth_call" && !params[0].to;

    it.each([
      ["overrides", isOverride],
      ["overrides and creation code", (call) => isOverride(call) || isCreation(call)],
    ])("%s, the rows are the same", async (_, isRefused) => {
      for (const flags of [[], ["--skip-zero"]]) {
        proxy.use();
        const usual = await scan(...everything, ...flags);
        proxy.use({ item: (call) => (isRefused(call) ? refusal : undefined) });
        expect((await scan(...everything, ...flags)).stdout).toBe(usual.stdout);
      }
    });

    it("overrides, it reads through creation code", async () => {
      proxy.use({ item: (call) => (isOverride(call) ? refusal : undefined) });
      const many = Array.from({ length: 500 }, random.address).join();
      expect(rowsOf((await scan("--tokens", token, "--holders", many)).stdout)).toHaveLength(500);
      expect(proxy.calls().some(isCreation)).toBe(true);
      expect(proxy.calls("eth_call").length).toBeLessThan(10);
    });
  });

  // The other clients are imitated in front of anvil.
  if (name === "anvil") {
    it.each(Object.entries({ erigon, besu, laggingBalancer }))(
      "gives the same rows behind %s",
      async (_, profile) => {
        const args = ["--tokens", `${token},native`, "--block", `${HEAD}`];
        const { stdout } = await scan(...args);
        proxy.use(profile());
        expect(await scan(...args)).toMatchObject({ code: 0, stdout });
      },
    );
  }

  describe("--skip-zero", () => {
    it.each([[[]], [["--no-compress"]]])(
      "keeps every other row as it is, with %j",
      async (flags) => {
        const all = rowsOf((await scan(...everything)).stdout);
        const kept = rowsOf((await scan(...everything, "--skip-zero", ...flags)).stdout);
        expect(kept).toEqual(all.filter(({ balance }) => balance !== "0"));
        expect(kept).toHaveLength(12);
      },
    );

    it("leaves zeros on the node", async () => {
      let received = 0;
      const rewrite = (replies) => {
        for (const { result } of replies) if (typeof result === "string") received += result.length;
      };
      proxy.use({ request: () => ({ rewrite }) });
      const many = [...Array.from({ length: 3000 }, random.address), holders[0]].join();
      const { stdout } = await scan("--tokens", token, "--holders", many, "--skip-zero");
      expect(rowsOf(stdout).map(({ holder }) => holder)).toEqual([holders[0]]);
      expect(received).toBeLessThan(2000);
    });

    it("writes an empty table when nobody has any", async () => {
      const args = ["--tokens", token, "--holders", holders[1], "--skip-zero"];
      expect(await scan(...args)).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/^token,.*\n$/),
      });
      expect(JSON.parse((await scan(...args, "--json")).stdout)).toEqual([]);
    });
  });

  it.each([
    ["0x5", 5],
    ["safe", HEAD - 32],
    ["finalized", HEAD - 64],
    ["2025-01-04", 72],
    ["2025-01-04T12:00", 73],
    ["2025-01-04 11:59:59Z", 72],
    ["2025-01-04T13:00:00+01:00", 73],
    ["2030-01-01", HEAD],
  ])("reads --block %s at block %i", async (block, number) => {
    for (const flags of [[], ["--skip-zero"]]) {
      const { stdout, stderr } = await scan("--tokens", clock, "--block", block, ...flags);
      expect(stderr).toContain(`block ${number} (2025-`);
      expect(rowsOf(stdout).map(({ balance }) => Number(balance))).toEqual([
        number,
        number,
        number,
      ]);
    }
  });

  it.each([
    [2, []],
    [4, ["--skip-zero"]],
    [17, []],
  ])("makes the whole of %i shards, with %j", async (parts, flags) => {
    const args = ["--tokens", `${token},native,${tokens[3]}`, "--block", `${HEAD}`, ...flags];
    const rows = [];
    for (let part = 1; part <= parts; part++) {
      const { stdout, code } = await scan(...args, "--shard", `${part}/${parts}`);
      expect(code).toBe(0);
      rows.push(...rowsOf(stdout));
    }
    expect(rows).toEqual(rowsOf((await scan(...args)).stdout));
  });

  describe("several nodes", () => {
    const onOtherChain = ({ method }) => (method === "eth_chainId" ? { result: "0x1" } : undefined);

    it("stand in for each other", async () => {
      const { stdout } = await scan("--tokens", token);
      proxy.use({ request: ({ index }) => (index > 1 ? { status: 502 } : undefined) });
      const both = await scan("--tokens", token, "--rpc", proxy.url, "--rpc", node.url);
      expect(both).toMatchObject({ code: 0, stdout });
    });

    it("must be on one chain", async () => {
      proxy.use({ item: onOtherChain });
      const { code, stderr } = await scan("--rpc", node.url, "--rpc", proxy.url);
      expect(code).toBe(2);
      expect(stderr).toContain("is on chain 1 (Ethereum)");
    });

    it("are not used if they come back on another chain", async () => {
      proxy.use({
        request: ({ index }) => (index ? undefined : { status: 502 }),
        item: onOtherChain,
      });
      expect(await scan("--tokens", token, "--rpc", proxy.url, "--rpc", node.url)).toMatchObject({
        code: 0,
      });
      expect(proxy.calls().length).toBeGreaterThan(1);
      expect(proxy.calls()).toEqual(proxy.calls("eth_chainId"));
    });
  });

  it.each([
    [["--tokens", `${account},${holders[0]}`], "None of the 2 tokens has code on chain 31337"],
    [["--tokens", token, "--block", "2"], `${token} has no code on chain 31337`],
    [["--block", "99"], "The node has no block 99."],
  ])("fails at once at %j", async (args, message) => {
    expect(await scan(...args)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it("fails when it read nothing", async () => {
    const { code, stdout } = await scan("--tokens", burner);
    expect([code, rowsOf(stdout).length]).toEqual([1, 3]);
  });

  it.each([
    [["--holders", path("bad.txt", `${holders[0]}\n0x12\n`)], "bad.txt:2: Expected an address"],
    [["--tokens", "absent.txt"], "absent.txt: cannot be read"],
    [["--rpc", "localhost:8545"], "starts with http"],
    [["--rpc", ""], "Missing --rpc."],
    [["--csv"], "Unknown option '--csv'"],
    [["--tokens", "-", "--holders", "-"], "Only one list"],
    [["--block", "2025-02-30"], "--block must be"],
    [["--block", "01/02/2025"], "--block must be"],
    [["--block", "2020-01-01"], "The chain starts at 2025-01-01"],
    [["--rate-limit", "0"], "--rate-limit must be"],
    [["--shard", "1/2"], "--shard needs --block"],
    [["--shard", "1/2", "--block", "safe"], "--shard needs --block"],
    [["--shard", "1/2", "--block", "2030-01-01"], "shards could read different blocks"],
    [["--shard", "0/2", "--block", "1"], "--shard must be"],
    [["--shard", "3/2", "--block", "1"], "--shard must be"],
    [["--out", holderFile], "one of the inputs"],
    [["--out", path("book.xlsm", ""), "--holders", path("book.xlsm#June")], "one of the inputs"],
    [["--out", path("x.xlsx")], "not .xlsx"],
    [["--out", path("x.tsv")], "not .tsv"],
    [["--out", path("x.jsonl")], "not .jsonl"],
    [["--out", path("x.ndjson"), "--json"], "a JSON array, not .ndjson"],
    [["--tokens", `0x${"0".repeat(40)}`], 'own coin, write "native"'],
    [["--bad-checksums", "fix"], "accept or skip"],
    [["--out", path("")], "regular file"],
    [["--out", path("absent/out.csv")], "--out cannot be written"],
  ])("stops at %j, before any output", async (args, message) => {
    expect(await scan(...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it("reports a node that refuses, without the key in its URL", async () => {
    proxy.use({ request: ({ path }) => ({ status: 401, body: `bad key in ${path}` }) });
    const { stdout, stderr, code } = await scan("--rpc", `${proxy.url}/v2/SECRETKEY123`);
    expect({ stdout, code }).toEqual({ stdout: "", code: 1 });
    expect(stderr).toContain("401");
    expect(stderr).not.toContain("SECRETKEY123");
  });
});

it("explains itself", async () => {
  expect((await ethin(["--help"])).stdout).toMatch(/scan .*\n.*call .*\n.*holders .*\n.*probe /);
  expect((await ethin(["scan", "-h"])).stdout).toContain("counts requests, not balances");
  const unknown = await ethin(["https://example.com/SECRETKEY123"]);
  expect(unknown).toMatchObject({ code: 2, stderr: expect.not.stringContaining("SECRETKEY123") });
});
