// `ethin scan` and `ethin call` on a million rows, from its start to a finished file.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { deploy } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { serve } from "@ethin/testkit/server";
import { compile } from "@ethin/testkit/solc";
import { formatNumber, printTable } from "../report.js";
import { measureProcess } from "../scan/process.js";

/** Reads storage as a token does, and gives every address 80 bits that do not compress. */
const DENSE_TOKEN = `pragma solidity ^0.8.24;
contract Dense {
  string public constant symbol = "DENSE";
  uint8 public constant decimals = 18;
  mapping(address => uint256) private stored;
  function balanceOf(address holder) external view returns (uint256) {
    return stored[holder] + uint80(uint256(keccak256(abi.encode(holder))));
  }
  mapping(uint256 => uint160) private owners;
  function ownerOf(uint256 id) external view returns (address) {
    require(id <= 1e6, "no such token");
    return address(owners[id] ^ uint160(uint256(keccak256(abi.encode(id)))));
  }
}`;

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "ethin-bench-"));
const out = join(folder, "out.csv");

function writeList(name: string, addresses: readonly string[]): string {
  writeFileSync(join(folder, name), `${addresses.join("\n")}\n`);
  return join(folder, name);
}

const node = await startChain("geth");
const { tokens, holders: funded } = await deployBalances(node, 50, 200);
const dense = await deploy(node, compile(DENSE_TOKEN, "Dense"));
const random = seeded("scan");
const holders = [...funded, ...Array.from({ length: 1_000_000 - funded.length }, random.address)];
const grid = [writeList("50.txt", tokens), writeList("20k.txt", holders.slice(0, 20_000))] as const;
const column = [writeList("1.txt", [dense]), writeList("1m.txt", holders)] as const;

let traffic = { requests: 0, sent: 0, received: 0 };
const counter = await serve(async (_, body, response) => {
  const headers = { "content-type": "application/json" };
  const reply = await fetch(node.url, { method: "POST", headers, body: new Uint8Array(body) });
  const bytes = new Uint8Array(await reply.arrayBuffer());
  traffic.requests++;
  traffic.sent += body.length;
  traffic.received += bytes.length;
  response.writeHead(reply.status, headers).end(bytes);
});

type Lists = readonly [tokens: string, holders: string];

const command = (...args: string[]) => [
  ...[pathOf("../../../../bin/ethin.js"), ...args],
  ...["--rpc", counter.url, "--out", out],
];

const ethin = ([tokens, holders]: Lists, ...flags: string[]) =>
  command("scan", "--tokens", tokens, "--holders", holders, ...flags);

const viem = (lists: Lists) => [
  ...["--import", import.meta.resolve("tsx"), pathOf("../scan/viem.ts")],
  ...[counter.url, ...lists, out],
];

const rows: Record<string, string | number>[] = [];

/** Adds a row to the table, and gives what the program wrote. */
async function measure(job: string, program: string, args: string[]): Promise<Buffer> {
  traffic = { requests: 0, sent: 0, received: 0 };
  const { seconds, megabytes, firstProgress } = await measureProcess(args);
  rows.push({
    job,
    program,
    seconds,
    "peak RSS, MB": megabytes,
    "first progress": firstProgress ? `${formatNumber(firstProgress)} s` : "none",
    requests: traffic.requests,
    "MB sent": traffic.sent / 1e6,
    "MB received": traffic.received / 1e6,
  });
  return readFileSync(out);
}

const digest = (bytes: Buffer | string) => createHash("sha256").update(bytes).digest("hex");

try {
  const sparse = "50 × 20,000, 1% not zero";
  const whole = await measure(sparse, "ethin scan", ethin(grid));
  const kept = await measure(sparse, "ethin scan --skip-zero", ethin(grid, "--skip-zero"));
  assert.equal(digest(kept), digest(`${whole}`.replace(/^.*,0,0,\n/gm, "")));
  assert.equal(digest(await measure(sparse, "viem", viem(grid))), digest(whole));

  const full = "1 × 1,000,000, none zero";
  const all = digest(await measure(full, "ethin scan", ethin(column)));
  const unfiltered = await measure(full, "ethin scan --skip-zero", ethin(column, "--skip-zero"));
  assert.equal(digest(unfiltered), all);
  assert.equal(digest(await measure(full, "viem", viem(column))), all);
  printTable("A million balances to a CSV file, on geth", rows.splice(0));

  const owners = (ids: string) => command("call", dense, "ownerOf(uint256)(address)", ids);
  const found = digest(await measure("ownerOf, a range", "ethin call", owners("1..1000000")));
  const script = ["--import", import.meta.resolve("tsx"), pathOf("../scan/viemOwners.ts")];
  const peer = await measure("ownerOf, a range", "viem", [...script, counter.url, dense, out]);
  assert.equal(digest(peer), found);
  await measure("ownerOf, all revert", "ethin call", owners("1000000..1999999"));
  const pairs = writeList("pairs.csv", [
    "token,holder",
    ...holders.map((each) => `${dense},${each}`),
  ]);
  const fromFile = command(
    "call",
    `@${pairs}:token`,
    "balanceOf(address)(uint256)",
    `@${pairs}:holder`,
  );
  await measure("balanceOf, two columns of a file", "ethin call", fromFile);
  printTable("A million calls to a CSV file, on geth", rows);
} finally {
  await Promise.all([counter.stop(), node.stop()]);
  rmSync(folder, { recursive: true });
}
