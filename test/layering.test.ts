import { expect, it } from "vitest";
import { listImports } from "../scripts/compiler.mjs";
import { findViolation } from "../scripts/layering.mjs";

it.each([
  ["abi", "Function.ts", "@ethin/primitives/Hex"],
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
  ["contract", "multicall.ts", "micro-eth-signer"],
  ["unlisted", "index.ts", "@ethin/primitives"],
])("stops %s/%s importing %s", (name, file, specifier) => {
  expect(findViolation(name, file, specifier)).toBeTypeOf("string");
});

it("sees every form of import, and none in a comment", () => {
  const source = `import type { A } from "a"; import "b"; export * as C from "c"; export { d } from "d";
    type E = import("e").E; const load = () => import("f"); /** import { g } from "g"; */`;
  expect(listImports(source).map(({ text }) => text)).toEqual([..."abcdef"]);
});
