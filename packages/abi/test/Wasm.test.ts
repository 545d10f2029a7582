import { readFileSync } from "node:fs";
import { Wasm } from "@ethin/abi";
import { Address, Hex, InvalidAddressError, InvalidHexError, Keccak256 } from "@ethin/primitives";
import { seeded } from "@ethin/testkit/random";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { generate, generatedFile } from "../wasm/build.mjs";
import { ALICE, plain } from "./support.js";

const random = seeded("wasm");

test("the committed module is what the source compiles to", async () => {
  expect(readFileSync(generatedFile, "utf8")).toBe(await generate());
});

test("use before init, and a failure to load, are clear errors that a later init mends", async () => {
  vi.resetModules();
  const fresh = await import("@ethin/abi/Wasm");
  expect(() => fresh.keccak256Many([])).toThrow("await init()");
  const cause = new Error("Blocked by policy.");
  vi.spyOn(WebAssembly, "instantiate").mockRejectedValueOnce(cause);
  await expect(fresh.init()).rejects.toMatchObject({ name: "AbiWasmError", cause });
  await Promise.all([fresh.init(), fresh.init()]);
  expect(fresh.keccak256Many([])).toEqual([]);
});

describe("after init", () => {
  beforeAll(Wasm.init);

  test("hashes equal the JavaScript path's, at every length and in any company", () => {
    const ascending = Array.from({ length: 421 }, (_, size) => random.bytes(size));
    const mixed = ascending.flatMap((input) => [input, random.bytes(136 * random.int(4))]);
    const forms = [
      random.bytes(200_000),
      Hex.fromBytes(ascending[50]),
      Buffer.from(ascending[90]).subarray(3),
    ];
    for (const inputs of [ascending, ascending.toReversed(), mixed, forms]) {
      expect(plain(Wasm.keccak256Many(inputs))).toEqual(plain(inputs.map(Keccak256.hash)));
    }
  });

  test.each([0, 1, 2, 512, 1025])(
    "checksums of %i addresses equal the JavaScript path's",
    (length) => {
      const forms = [String, Address.from, BigInt, (hex) => hex.toUpperCase()];
      const inputs = Array.from({ length }, (_, i) => forms[i % 4](random.address()));
      expect(Wasm.checksumMany(inputs)).toEqual(
        inputs.map(Address.from).map(Address.toChecksummed),
      );
    },
  );

  test("bad inputs get the errors of the JavaScript path", () => {
    expect(() => Wasm.keccak256Many(["0x", "hello"])).toThrow(InvalidHexError);
    for (const address of [ALICE.replace("d8", "zz"), new Uint8Array(21), null]) {
      expect(() => Wasm.checksumMany([ALICE, address])).toThrow(InvalidAddressError);
    }
    expect(() => Wasm.checksumMany(ALICE)).toThrow("an array of inputs");
  });
});
