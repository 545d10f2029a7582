// A `.partial` folder is stored data. Those in partial.v1.json were left by version 0.1.0 when its
// node went away, and `result` is what that version gives in one go. Never write them anew.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { ethin, scratch, useProxy } from "./command.js";
import { chain, runs } from "./partial.v1.json";
import { startReleasedChain } from "./releasedChain.js";

const path = scratch();
const node = await startReleasedChain(chain);
afterAll(() => node.stop());
const proxy = await useProxy(node);
const { hash } = await node.rpc("eth_getBlockByNumber", "latest", false);
await node.rpc("anvil_mine", 3);

it("has the chain on which the folders were written", () => expect(hash).toBe(chain.head));

/** Rows that were read again would not have this mark. */
const mark = (text) => text.replaceAll("ETH", "OLD");

// That version wrote CSV under any name.
const misnamed = { ...runs.find(({ name }) => name === "a shard"), name: "old.tsv" };

it("starts nothing new under a name of another format", async () => {
  const out = path("new.tsv");
  mkdirSync(`${out}.partial`);
  const { code, stderr } = await ethin([...misnamed.args, "--rpc", proxy.url, "--out", out]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("not .tsv")]);
});

it.each([...runs, misnamed])("finishes $name, and keeps what was read", async (run) => {
  const { name, args, files, result, totals } = run;
  const out = path(name);
  mkdirSync(`${out}.partial`);
  for (const [file, bytes] of Object.entries(files)) {
    const content = file.endsWith(".rows") ? mark(bytes) : bytes;
    writeFileSync(join(`${out}.partial`, file), content, "latin1");
  }
  const [, checkpoint] = Object.entries(files).find(([file]) => file.endsWith(".json"));
  const { block, state } = JSON.parse(checkpoint);

  const { code, stderr } = await ethin([...args, "--rpc", proxy.url, "--out", out]);
  expect(code).toBe(0);
  expect(stderr).toMatch(new RegExp(`block ${block.number} .*Resuming`));
  expect(readFileSync(out, "utf8")).toBe(mark(result));
  expect(stderr.match(/.*in total/g)).toEqual(totals);
  expect(existsSync(`${out}.partial`)).toBe(false);
  const starts = proxy.calls("eth_getLogs").map(({ params }) => Number(params[0].fromBlock));
  expect(starts.filter((start) => start < state.next)).toEqual([]);
});
