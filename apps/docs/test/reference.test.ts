import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { listEntryPoints } from "../../../scripts/sources.mjs";
import { findGaps } from "../tools/reference/check.js";
import { readApi } from "../tools/reference/read.js";
import { writeReference } from "../tools/reference/write.js";

let modules = [];
let planted: ReturnType<typeof readApi>[number];
let pages: Map<string, string>;

beforeAll(() => {
  const file = fileURLToPath(new URL("fixtures/gaps.ts", import.meta.url));
  [planted, ...modules] = readApi([{ specifier: "ethin/utils", file }, ...listEntryPoints()]);
  pages = new Map(writeReference(modules).pages.map(({ address, text }) => [address, text]));
});

test("every public function has a description, an example, and its options described", () => {
  expect(findGaps(modules)).toEqual([]);
});

test("each kind of gap is reported at its line", () => {
  expect(findGaps([planted]).map((gap) => gap.replace("apps/docs/test/fixtures/", ""))).toEqual([
    "gaps.ts:3: bare: it has no description",
    "gaps.ts:3: bare: it has no @example",
    "gaps.ts:3: bare: it has no @returns",
    "gaps.ts:3: bare: _value has no @param",
    "gaps.ts:29: send: the option from names no default",
    "gaps.ts:29: send: the option retry.delay has no description",
    "gaps.ts:32: Box: open() has no description",
  ]);
});

test("the page of an import names everything that it exports", async () => {
  for (const { specifier, file } of listEntryPoints()) {
    const text = pages.get(`/api/${specifier}`);
    const isNamed = (name) => ["[`", "{#", 'id="'].some((mark) => text.includes(mark + name));
    const names = Object.keys(await import(file));
    expect(names.filter((name) => !isNamed(name))).toEqual([]);
  }
});

test("no two pages share a file where file names ignore case", () => {
  const { pages: all } = writeReference(modules);
  expect(new Set(all.map(({ address }) => address.toLowerCase())).size).toBe(all.length);
});

test("a function's page has its example first, then its options, result and errors", () => {
  const page = pages.get("/api/ethin/contract/multicall");
  expect(page).toMatch(/```ts[\s\S]*`contracts`[\s\S]*`block\?`[\s\S]*## Returns[\s\S]*## Throws/);
  expect(page).not.toMatch(/& object|keyof/);
});

test.each([
  ["/api/ethin/contract/readContract", "`functionName`"],
  ["/api/ethin/contract/Contract", "`simulate`"],
  ["/api/ethin/jsonrpc/http", "`retry.maxRetries?`"],
  ["/api/ethin/jsonrpc/Eth", "`GetBalanceRequest(address, block?)`</span><small>eth_getBalance"],
  ["/api/root/Address", "`toShortHex()`"],
  ["/api/root/Address", "[`Address.isValid`](/api/ethin/Address#isValid)"],
  ["/api/index", "[`readContract`](/api/ethin/contract/readContract)"],
])("%s shows %s", (address, text) => {
  expect(pages.get(address)).toContain(text);
});
