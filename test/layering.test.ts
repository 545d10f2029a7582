import { expect, it } from "vitest";
import { findCircles } from "../scripts/circles.mjs";
import { listImportedNames, listImports } from "../scripts/compiler.mjs";
import { findViolation } from "../scripts/layering.mjs";

it.each([
  ["abi", "Function.ts", "@ethin/primitives/Hex"],
  ["cli", "bin.ts", "node:os"],
  ["abi", "codec/encode.ts", "../errors.js"],
  ["signing", "values/recover.ts", "@noble/curves/secp256k1.js"],
  ["wallet", "messages/verify.ts", "@ethin/compress/assembler"],
  ["engine", "routes/program.ts", "@ethin/compress"],
])("lets %s/%s import %s", (name, file, specifier) => {
  expect(findViolation(name, file, specifier)).toBeUndefined();
});

it.each([
  ["primitives", "CallData.ts", "@ethin/abi"],
  ["compress", "index.ts", "../../utils/src/index.js"],
  ["utils", "sleep.ts", "node:timers"],
  ["abi", "index.ts", "viem"],
  ["contract", "index.ts", "@ethin/cli"],
  ["contract", "signer.ts", "micro-eth-signer"],
  ["signing", "TypedData.ts", "@noble/curves/secp256k1.js"],
  ["signing", "Transaction.ts", "@ethin/jsonrpc"],
  ["wallet", "write/send.ts", "@ethin/compress"],
  ["engine", "index.ts", "@ethin/abi"],
  ["events", "index.ts", "@ethin/wallet"],
  ["unlisted", "index.ts", "@ethin/primitives"],
])("stops %s/%s importing %s", (name, file, specifier) => {
  expect(findViolation(name, file, specifier)).toBeTypeOf("string");
});

it.each([
  ['import { policyFor as read, type Remedy } from "@ethin/jsonrpc/internal/node"', true],
  ['import { isInvalidJump, http } from "@ethin/jsonrpc"', false],
  ['import { http as isInvalidJump } from "@ethin/jsonrpc"', false],
  ['import * as Rpc from "@ethin/jsonrpc"', false],
  ['export * from "@ethin/jsonrpc"', false],
  ['import("@ethin/jsonrpc")', false],
])("lets compress take only what reads an error: %s", (source, isAllowed) => {
  const [found] = listImports(source);
  const violation = findViolation("compress", "index.ts", found.text, listImportedNames(found));
  expect(violation === undefined).toBe(isAllowed);
});

it("sees every form of import, and none in a comment", () => {
  const source = `import type { A } from "a"; import "b"; export * as C from "c"; export { d } from "d";
    type E = import("e").E; const load = () => import("f"); /** import { g } from "g"; */`;
  expect(listImports(source).map(({ text }) => text)).toEqual([..."abcdef"]);
});

it.each([
  ["two folders", "a/x>b/x b/y>a/y", 1],
  ["three folders", "a/x>b/x b/x>c/x c/y>a/y", 1],
  ["a folder and its parent", "top>a/x a/x>errors", 1],
  ["entry points that a folder depends on", "a/x>Hex Hex>Bytes Bytes>a/y", 1],
  ["an entry point above a folder", "index>Hex Hex>a/x a/x>errors", 0],
  ["the files of one folder", "a/x>a/y a/y>a/x", 0],
  ["two ways to one folder", "a/x>b/x a/x>c/x b/x>c/x", 0],
])("counts the circles among %s", (_, imports, count) => {
  const pairs = imports.split(" ").map((pair) => pair.split(">"));
  expect(findCircles(pairs, ["index", "Hex", "Bytes"])).toHaveLength(count);
});
