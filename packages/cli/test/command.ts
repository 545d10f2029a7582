// Runs `ethin` for the tests: in this process where that will do, and else as a process of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { startProxy } from "@ethin/testkit/proxy";
import { parse } from "csv-parse/sync";
import { afterAll, beforeEach } from "vitest";
import { run } from "../src/commands/run.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

export function collect(onText = () => {}) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      onText(stream.text);
      done();
    },
  });
  return Object.assign(stream, { text: "" });
}

export async function ethin(args, { stdin = "", ...overrides } = {}) {
  const host = {
    env: {},
    stdout: collect(),
    stderr: collect(),
    signal: new AbortController().signal,
    stdin: () => Readable.from([Buffer.from(stdin)]),
    ...overrides,
  };
  const code = await run(args, host);
  return { code, stdout: host.stdout.text, stderr: host.stderr.text };
}

/** `shell` is a command line that runs the program as `"$@"`. */
export function spawnEthin(args, shell = 'exec "$@"') {
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.json") };
  const program = ["--import", "tsx", "packages/cli/src/bin.ts"];
  const child = spawn("sh", ["-c", shell, "sh", process.execPath, ...program, ...args], {
    cwd: root,
    env,
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { child, result: ended.then(([stdout, stderr, [code]]) => ({ stdout, stderr, code })) };
}

/** A proxy in front of a node, which each test gets without faults. */
export async function useProxy(node) {
  const proxy = await startProxy(node.url);
  beforeEach(() => proxy.use());
  afterAll(() => proxy.stop());
  return proxy;
}

/** Whether a request to the proxy calls `balanceOf`. */
export const asksForBalances = ({ calls }) => JSON.stringify(calls).includes("70a08231");

/** A script for the proxy: the API key runs out just as the balances are asked for. */
export function keyExpires() {
  let hasExpired = false;
  return {
    request(exchange) {
      hasExpired ||= asksForBalances(exchange);
      return hasExpired ? { status: 401 } : undefined;
    },
  };
}

/** A script for the proxy: these heights have no block, as on Filecoin. */
export function withEmptyHeights(heights, reply = { result: null }) {
  const refusal = { error: { code: 1, message: "requested epoch was a null round" } };
  const isEmpty = (height) => typeof height === "string" && heights.includes(Number(height));
  async function skipEmptyParents(block, ask) {
    while (block?.parentHash && heights.includes(Number(block.number) - 1 - (block.skipped ?? 0))) {
      const params = [block.parentHash, false];
      const [{ result }] = await ask([
        { jsonrpc: "2.0", id: 1, method: "eth_getBlockByHash", params },
      ]);
      Object.assign(block, { parentHash: result.parentHash, skipped: (block.skipped ?? 0) + 1 });
    }
  }
  return {
    item({ method, params = [] }) {
      if (method === "eth_getBlockByNumber") return isEmpty(params[0]) ? reply : undefined;
      return isEmpty(params[1]) ? refusal : undefined;
    },
    async node(calls, ask) {
      const replies = await ask(calls);
      for (const { result } of replies) await skipEmptyParents(result, ask);
      return replies;
    },
  };
}

export const rowsOf = (csv) => parse(csv, { columns: true });

/** A scratch folder. Gives the path of a file in it, and writes the file if there is content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "ethin-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
