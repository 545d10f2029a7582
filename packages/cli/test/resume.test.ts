import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { deployToken } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { beforeEach, expect, it, vi } from "vitest";
import {
  asksForBalances,
  collect,
  ethin,
  keyExpires,
  rowsOf,
  scratch,
  spawnEthin,
  useProxy,
} from "./command.js";

describeOn(["anvil", "geth"], "a scan that is stopped", async (name) => {
  const path = scratch();
  const node = await useChain(name, { multicall3: false });
  const proxy = await useProxy(node);

  const random = seeded("resume");
  const holders = Array.from({ length: 1200 }, random.address);
  const funded = holders.slice(0, 50);
  const amounts = funded.map(() => random.bigint(80));
  const token = await deployToken(node, { symbol: "TKN", holders: funded, amounts });
  await node.transact({ to: holders[7], value: 7n });
  const holderFile = path("holders.txt", holders.join("\n"));
  const out = path("out.csv");
  const partial = `${out}.partial`;

  // The coin's rows are read before the token's, so a node that stalls on `balanceOf` stops it halfway.
  const scan = (...flags) => [
    ...["scan", "--rpc", proxy.url, "--tokens", `native,${token}`, "--holders", holderFile],
    ...flags,
  ];

  function stallHalfway(onStall) {
    proxy.use({
      request(exchange) {
        if (!asksForBalances(exchange)) return undefined;
        onStall();
        return { connection: "hang", forward: false };
      },
    });
  }

  async function interrupt(args) {
    const controller = new AbortController();
    stallHalfway(() => controller.abort(new Error("Interrupted.")));
    const result = await ethin(args, { signal: controller.signal });
    proxy.use();
    return result;
  }

  async function signalHalfway(args, signal) {
    const { child, result } = spawnEthin(args);
    stallHalfway(() => child.kill(signal));
    return result.finally(() => proxy.use());
  }

  /** Mines a block in which the first holder has another balance. */
  const changeChain = () => node.transact({ to: holders[0], value: random.bigint(40) });

  /** Replaces the newest block by one in which the first holder has yet another balance. */
  async function replaceHead() {
    await node.reorganize(1, []);
    await changeChain();
    await node.emptyPool();
  }

  beforeEach(() => {
    for (const each of [out, partial]) rmSync(each, { recursive: true, force: true });
  });

  it("resumes after kill -9 at the same block, and gives the same bytes", async () => {
    const whole = await ethin(scan());
    await signalHalfway(scan("--out", out), "SIGKILL");
    expect(existsSync(out)).toBe(false);
    // A kill can also fall between a write and its checkpoint.
    const rows = readdirSync(partial).find((name) => name.endsWith(".rows"));
    appendFileSync(join(partial, rows), "0xHalf a row");
    await changeChain();

    const { code, stdout, stderr } = await ethin(scan("--out", out));
    expect({ code, stdout }).toEqual({ code: 0, stdout: "" });
    expect(stderr).toContain("Resuming");
    expect(readFileSync(out, "utf8")).toBe(whole.stdout);
    expect(existsSync(partial)).toBe(false);
    expect(stderr.match(/.*in total/g)).toEqual(whole.stderr.match(/.*in total/g));
  });

  it.each([[["--json"]], [["--skip-zero"]], [["--json", "--skip-zero"]]])(
    "resumes twice with %j, and does not read again what it has",
    async (flags) => {
      const whole = await ethin(scan(...flags));
      const requests = proxy.calls("eth_call").length;
      const args = scan(...flags, "--out", out);
      expect((await interrupt(args)).stderr).toContain("Run the same command to resume");
      await changeChain();
      await interrupt(args);
      await ethin(args);
      expect(readFileSync(out, "utf8")).toBe(whole.stdout);
      expect(proxy.calls("eth_call").length).toBeLessThan(requests);
    },
  );

  it("does not mix other inputs into unfinished work", async () => {
    await interrupt(scan("--out", out));
    const other = scan("--holders", node.accounts[1]);
    expect((await ethin([...other, "--out", out])).stderr).toContain("other inputs");
    expect(readFileSync(out, "utf8")).toBe((await ethin(other)).stdout);
    expect(existsSync(partial)).toBe(false);
  });

  it("keeps an earlier result until the new one is whole", async () => {
    path("out.csv", "earlier");
    await interrupt(scan("--out", out));
    expect(readFileSync(out, "utf8")).toBe("earlier");
  });

  it("reads everything again, at the same block, when the rows so far are lost", async () => {
    const whole = await ethin(scan());
    await interrupt(scan("--out", out));
    for (const name of readdirSync(partial))
      if (name.endsWith(".rows")) rmSync(join(partial, name));
    await changeChain();
    await ethin(scan("--out", out));
    expect(readFileSync(out, "utf8")).toBe(whole.stdout);
  });

  if (name === "geth") {
    it("does not build on a block that the node lost in a crash", async () => {
      await node.restart();
      await changeChain();
      await interrupt(scan("--out", out));
      await node.restart({ crash: true });
      const { code, stderr } = await ethin(scan("--out", out));
      expect([code, existsSync(out)]).toEqual([1, false]);
      expect(stderr).toContain(`To start again at another, delete ${partial}.`);
      await node.emptyPool();
      await changeChain();
      expect((await ethin(scan("--out", out))).stderr).toContain("has been replaced");
      expect(readFileSync(out, "utf8")).toBe((await ethin(scan())).stdout);
    });
  }

  it("starts again when the block has been replaced in between", async () => {
    await changeChain();
    await interrupt(scan("--out", out));
    await replaceHead();
    expect((await ethin(scan("--out", out))).stderr).toContain("has been replaced");
    expect(readFileSync(out, "utf8")).toBe((await ethin(scan())).stdout);
  });

  it("gives no file when the block is replaced while it reads", async () => {
    await changeChain();
    let replaced = null;
    proxy.use({
      async request(exchange) {
        if (asksForBalances(exchange)) replaced ??= replaceHead();
        await replaced;
      },
    });
    const { code, stderr } = await ethin(scan("--out", out));
    expect([code, existsSync(out), existsSync(partial)]).toEqual([1, false, false]);
    expect(stderr).toContain("was replaced");
  });

  it("fails when the node has lost the block at the end", async () => {
    let isRead = false;
    proxy.use({
      item(call) {
        isRead ||= asksForBalances({ calls: [call] });
        return isRead && call.method === "eth_getBlockByNumber" ? { result: null } : undefined;
      },
    });
    const { code, stderr } = await ethin(scan("--out", out));
    expect([code, existsSync(out)]).toEqual([1, false]);
    expect(stderr).toContain("cannot be trusted");
  });

  if (name === "anvil") {
    it("fails when the disk fills during the last write to stdout", async () => {
      const args = [
        "scan",
        "--rpc",
        node.url,
        "--tokens",
        token,
        "--holders",
        holders.slice(0, 500).join(),
      ];
      const limited = `ulimit -f 40; TSX_DISABLE_CACHE=1 exec "$@" > ${out}`;
      const { code, stderr } = await spawnEthin(args, limited).result;
      expect([code, stderr]).toEqual([1, expect.stringContaining("EFBIG")]);
    });
  }

  it("lets a second run of the same command take over from the first", async () => {
    const whole = await ethin(scan());
    let second = null;
    proxy.use({
      async request(exchange) {
        if (second || !asksForBalances(exchange)) return;
        second = ethin(scan("--out", out));
        await second;
      },
    });
    const first = await ethin(scan("--out", out));
    expect([first.code, (await second).code]).toEqual([1, 0]);
    expect(first.stderr).toContain("Another run has taken over");
    expect(readFileSync(out, "utf8")).toBe(whole.stdout);
  });

  it("says that stdout is incomplete, and at which block, after Ctrl-C", async () => {
    const block = Number(await node.rpc("eth_blockNumber"));
    const { code, stdout, stderr } = await signalHalfway(scan(), "SIGINT");
    expect([code, rowsOf(stdout).length]).toEqual([130, holders.length]);
    expect(stderr).toContain(`at block ${block}. The output is incomplete.`);
  });

  it("says the same when the node fails", async () => {
    proxy.use(keyExpires());
    const { code, stderr } = await ethin(scan());
    expect(code).toBe(1);
    expect(stderr).toMatch(/The output is incomplete.*\n.*401/);
  });

  it("ends quietly when its reader leaves, as head does", async () => {
    const { child, result } = spawnEthin(scan());
    child.stdout.once("data", () => child.stdout.destroy());
    result.catch(() => {});
    await vi.waitUntil(() => child.exitCode !== null, { timeout: 100_000 });
    expect(child.exitCode).toBe(0);
  });

  it("shows the rate and the time left on a terminal", async () => {
    const controller = new AbortController();
    const stderr = collect((text) => text.includes(" left…") && controller.abort());
    stallHalfway(() => {});
    const shown = await ethin(scan(), {
      stderr: Object.assign(stderr, { isTTY: true }),
      signal: controller.signal,
    });
    expect(shown.stderr).toMatch(/Read 1,200 of 2,400 balances, [\d,]+ a second, \d+ s left…/);
  });
});
