// Runs what a newcomer pastes first, and compares what it prints with what the page shows.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import type { TestNode } from "@ethin/testkit/node";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { root } from "../../../scripts/workspace.mjs";
import { listSnippets } from "../tools/snippets.js";
import { startMainnet } from "./support/mainnet.js";

/** Every example on these pages is a whole program in plain JavaScript, and prints something. */
const OPENING = /^(README|apps\/docs\/guide\/(getting-started|viem-and-wagmi))\.md$/;

/** Its first example needs the reader's language model. */
const NEEDS_A_MODEL = "apps/docs/packages/ai-wire.md";

const snippets = listSnippets();
const opening = snippets.filter(({ file }) => OPENING.test(file));
const firsts = snippets.filter(
  ({ file }, i) =>
    file.startsWith("apps/docs/") &&
    file !== snippets[i - 1]?.file &&
    file !== NEEDS_A_MODEL &&
    !OPENING.test(file),
);

let node: TestNode;
let folder: string;

beforeAll(async () => {
  node = await startMainnet();
  // Inside this package, so that an example can import viem and wagmi.
  const cache = join(root, "apps/docs/.vitepress/cache");
  mkdirSync(cache, { recursive: true });
  folder = mkdtempSync(join(cache, "examples-"));
  vi.stubEnv("ETH_RPC_URL", node.url);
});

afterAll(async () => {
  vi.unstubAllEnvs();
  if (folder) rmSync(folder, { recursive: true });
  await node?.stop();
});

let runs = 0;

/** The node listens on a free port, so the usual one is all that is replaced. */
async function run(code, extension) {
  const path = join(folder, `${runs++}.${extension}`);
  writeFileSync(path, code.replace(/http:\/\/(127\.0\.0\.1|localhost):8545/g, node.url));
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await import(path);
    return log.mock.calls.map((args) => `${format(...args)}\n`).join("");
  } finally {
    log.mockRestore();
  }
}

/** The block of text right after a snippet. */
function shownOutput({ file, line }) {
  const rest = readFileSync(join(root, file), "utf8").split("\n").slice(line).join("\n");
  return /^\n\n```text\n([\s\S]*?)```/.exec(rest.slice(rest.indexOf("```") + 3))?.[1];
}

test("the opening pages have examples to run", () => {
  expect(opening.length).toBeGreaterThan(7);
  expect(firsts.length).toBeGreaterThan(15);
});

/** The README shows no output. The home page includes its examples. */
const README_OUTPUTS = ["USDC\n", "2500000000n\n", "0n\n"];

test.each(opening)("$file:$line prints what the page says", async (snippet) => {
  const place = opening.filter(({ file }) => file === "README.md").indexOf(snippet);
  expect(await run(snippet.code, "mjs")).toBe(README_OUTPUTS[place] ?? shownOutput(snippet));
});

test.each(firsts)("the first example of $file runs as it is shown", async ({ code }) => {
  expect(code).not.toMatch(/^declare |---cut---/m);
  await run(code, "ts");
});
