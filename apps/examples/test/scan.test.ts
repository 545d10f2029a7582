import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { deploy, deployToken } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { compile } from "@ethin/testkit/solc";
import { parse } from "csv-parse/sync";
import { getAddress } from "viem";
import { afterAll, expect, it } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "ethin-"));
const node = await startAnvil();
const proxy = await startProxy(node.url);
afterAll(() =>
  Promise.all([proxy.stop(), node.stop()]).then(() => rmSync(folder, { recursive: true })),
);

const oddTokens = `pragma solidity ^0.8.24;
contract Early {
  bytes32 public symbol = "MKR";
  function balanceOf(address) external pure returns (uint256) { return 7; }
}
contract Burner { fallback() external { assembly { invalid() } } }`;

const holders = node.accounts.slice(0, 2).map((address) => getAddress(address));
const tokens = [
  await deploy(node, compile(oddTokens, "Burner")),
  await deployToken(node, {
    symbol: "=1+1",
    decimals: 6,
    holders,
    amounts: [1_500_000n, 2n ** 200n],
  }),
  node.accounts[2],
  await deploy(node, compile(oddTokens, "Early")),
].map((address) => getAddress(address));
writeFileSync(join(folder, "tokens.txt"), tokens.join("\r\n"));
writeFileSync(
  join(folder, "holders.csv"),
  `name,wallet\n${holders.map((holder) => `x,${holder}\n`).join("")}`,
);
writeFileSync(join(folder, "bad.txt"), `${holders[0]}\n0x12\n`);
writeFileSync(join(folder, "dead.txt"), tokens[2]);

/** Runs the program from source in the scratch folder. */
async function run(...args) {
  const program = [
    "--import",
    join(root, "node_modules/tsx/dist/loader.mjs"),
    join(root, "apps/examples/src/scan/main.ts"),
  ];
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.json") };
  const child = spawn(process.execPath, [...program, ...args], { cwd: folder, env });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { stdout, stderr, code };
}

const scan = (...args) =>
  run("--rpc", node.url, "--tokens", "tokens.txt", "--holders", "holders.csv", ...args);

it("compares a plain and a compressed scan of 10,000 balances", async () => {
  const { stdout, code } = await run();
  const bytesSent = (name) =>
    Number(new RegExp(`^${name} +\\d+ +([\\d,]+)`, "m").exec(stdout)[1].replaceAll(",", ""));
  expect(code).toBe(0);
  expect(stdout).toContain("All 10,000 balances agree");
  expect(bytesSent("plain") / bytesSent("compressed")).toBeGreaterThan(30);
});

it("writes CSV in which a failing token costs only its own rows", async () => {
  const { stdout, stderr, code } = await scan();
  const rows = parse(stdout, { columns: true });
  expect(code).toBe(0);
  expect(rows.map(({ token, holder }) => [token, holder])).toEqual(
    tokens.flatMap((token) => holders.map((holder) => [token, holder])),
  );
  expect(rows.map(({ balance }) => balance)).toEqual([
    "",
    "",
    "1500000",
    `${2n ** 200n}`,
    "",
    "",
    "7",
    "7",
  ]);
  expect(rows[2]).toMatchObject({ symbol: "'=1+1", decimals: "6", amount: "1.5", error: "" });
  expect(rows[4].error).toContain("no contract");
  expect(rows[6]).toMatchObject({ symbol: "MKR", decimals: "", amount: "" });
  expect(stderr).toContain(`${tokens[0]}: 2 of 2 balances failed`);
  expect(stderr).not.toContain("\r");
});

it("writes JSON, with exact balances and the symbol as it is", async () => {
  const { stdout } = await scan("--json", "--block", "2", "--rate-limit", "100", "--no-compress");
  const rows = JSON.parse(stdout);
  expect(rows[3]).toMatchObject({
    symbol: "=1+1",
    decimals: 6,
    balance: `${2n ** 200n}`,
    error: null,
  });
  expect(rows[6].balance).toBeNull();
});

it("fails when it read nothing", async () => {
  expect(await scan("--tokens", "dead.txt")).toMatchObject({ code: 1 });
});

it.each([
  [["--holders", "bad.txt"], "bad.txt:2: Expected an address"],
  [["--tokens", "absent.txt"], "absent.txt: cannot be read"],
  [["--rpc", "localhost:8545"], "starts with http"],
  [["--rpc", ""], "Missing --rpc."],
  [["--csv"], "Unknown option '--csv'"],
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
