import { expect, it } from "vitest";
import { listImportedNames, listImports } from "../scripts/compiler.mjs";
import { findViolation } from "../scripts/layering.mjs";

it.each([
  ["abi", "Function.ts", "@ethin/primitives/Hex"],
  ["cli", "bin.ts", "node:os"],
  ["abi", "codec/encode.ts", "../errors.js"],
  ["contract", "signer/transaction.ts", "micro-eth-signer"],
])("lets %s/%s import %s", (name, file, specifier) => {
  expect(findViolation(name, file, specifier)).toBeUndefined();
});

it.each([
  ["primitives", "CallData.ts", "@ethin/abi"],
  ["compress", "index.ts", "../../utils/src/index.js"],
  ["utils", "sleep.ts", "node:timers"],
  ["abi", "index.ts", "viem"],
  ["contract", "index.ts", "@ethin/cli"],
  ["contract", "multicall.ts", "micro-eth-signer"],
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
