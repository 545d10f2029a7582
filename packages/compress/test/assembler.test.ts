import { createEVM } from "@ethereumjs/evm";
import { AssemblyError, assemble } from "@ethin/compress/assembler";
import { toHex } from "viem";
import { expect, test } from "vitest";

const hex = (source, evmVersion?) => toHex(assemble(source, { evmVersion }));

test("names each opcode as an independent EVM does", async () => {
  const evm = await createEVM();
  evm.common.setHardfork("cancun");
  const opcodes = [...evm.getActiveOpcodes().values()].filter(({ name }) => name !== "PUSH");
  expect(opcodes.length).toBeGreaterThan(110);
  for (const { code, fullName } of opcodes) expect([...assemble(fullName)]).toEqual([code]);
});

test("pushes a number in the fewest bytes", () => {
  expect(hex(["0 1 255 256 0x00AB", 0, 0x1234, 2n ** 256n - 1n])).toBe(
    `0x5f600160ff61010060ab5f6112347f${"ff".repeat(32)}`,
  );
});

test("keeps to the fork", () => {
  expect(hex("0 PUSH0", "shanghai")).toBe("0x5f5f");
  expect(hex("start: 0 PUSH0 @start", "paris")).toBe("0x5b600060006000");
  for (const fork of ["shanghai", "paris"]) expect(() => hex("MCOPY", fork)).toThrow(fork);
});

test("skips comments and empty items, and copies bytes", () => {
  expect(hex(["ADD // a b: @c\n MUL", false, [undefined, [Buffer.from([1, 2])]]])).toBe(
    "0x01020102",
  );
});

test("widens a reference when its label moves past 255", () => {
  expect(hex(["@end", new Uint8Array(253), "end:"]).slice(0, 6)).toBe("0x60ff");
  expect(hex(["@end", new Uint8Array(254), "end:"]).slice(0, 8)).toBe("0x610101");
  expect(hex("@end+3 end:")).toBe("0x60055b");
});

test.each([
  ["PUSH1", "not an instruction"],
  ["toString", "not an instruction"],
  ["@nowhere", "no such label"],
  ["twice: twice:", "defined twice"],
  [2n ** 256n, "not a word"],
  [-1, "not a word"],
  [1.5, "not a word"],
  [Number.NaN, "not a word"],
  [{}, "not an instruction"],
  [null, "not an instruction"],
])("refuses %s", (source, reason) => {
  expect(() => assemble(source)).toThrow(AssemblyError);
  expect(() => assemble(source)).toThrow(reason);
});
