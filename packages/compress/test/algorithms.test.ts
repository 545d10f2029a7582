import { compressCall, sizeReport } from "@ethin/compress";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import fc from "fast-check";
import { encodeFunctionData } from "viem";
import { describe, expect, test } from "vitest";
import { ECHO, ECHO_CODE, ethCall, FORKS, filler, GENERAL, sentSize } from "./support/calls.js";
import { calldata, calls } from "./support/data.js";
import { execute } from "./support/evm.js";
import { addresses, aggregate3, grid, multicallAbi } from "./support/multicalls.js";

const modes = fc.record({
  forward: fc.constantFrom("call", "staticcall", "delegatecall", "none"),
  evmVersion: fc.constantFrom(...FORKS),
  optimize: fc.constantFrom("size", "gas"),
  revert: fc.boolean(),
  cleanEnv: fc.boolean(),
});

/** A node for each fork. geth is on its own fork only, which runs the code for the others too. */
async function useNodes(node) {
  const options = { state: { [ECHO]: { code: ECHO_CODE } }, gasCap: 2_000_000_000 };
  const geth = node !== "anvil" && (await useChain(node, options));
  const nodes = {};
  for (const fork of FORKS) {
    nodes[fork] = geth || (await useChain(node, { ...options, anvil: ["--hardfork", fork] }));
  }
  return nodes;
}

describeOn(NODES, "the decoders", async (node) => {
  const nodes = await useNodes(node);

  /** Compresses `data` and checks that the node gives it back. False if it was declined. */
  async function roundTrip(data, options, { alsoEthereumjs = false, from = undefined } = {}) {
    const plain = ethCall({ to: ECHO, data, from }, "latest");
    const request = compressCall(plain, { minSize: 0, allowFrom: true, ...options });
    if (request === plain) return false;
    const fork = options.evmVersion ?? "cancun";
    const answer = await nodes[fork].rpc("eth_call", ...request.params).then(
      (output) => ({ output, error: undefined }),
      (error) => ({ output: error.data, error: error.code === 3 ? "revert" : error.message }),
    );
    const expected = { output: data, error: options.revert ? "revert" : undefined };
    expect(answer.error).toBe(expected.error);
    expect(answer.output === data).toBe(true);
    if (alsoEthereumjs && node === "anvil") expect(await execute(request, fork)).toEqual(expected);
    return true;
  }

  describe.each(GENERAL)("%s", (algorithm) => {
    test("rebuilds any data, in every mode and fork, on two EVMs", async () => {
      let runs = 0;
      const property = fc.asyncProperty(calldata, fc.boolean(), modes, async (data, last, mode) => {
        // Zeros before or after make even noise worth compressing.
        const zeros = "00".repeat(400);
        const padded = last ? data + zeros : `0x${zeros}${data.slice(2)}`;
        fc.pre(
          await roundTrip(padded, { algorithm, ...mode }, { alsoEthereumjs: runs++ % 6 === 0 }),
        );
      });
      await fc.assert(property, { seed: 4, numRuns: 180 });
    });

    test.each(["00", "ff"])("rebuilds nothing but 0x%s, at odd lengths", async (byte) => {
      for (const evmVersion of FORKS) {
        for (const size of [1151, 1184, 4099]) {
          const options = { algorithm, evmVersion };
          expect(await roundTrip(`0x${byte.repeat(size)}`, options, { alsoEthereumjs: true })).toBe(
            true,
          );
        }
      }
    });

    test("rebuilds data that holds its sender and its target", async () => {
      const [from] = nodes.cancun.accounts;
      const words = [from, ECHO, from].map((address) => address.slice(2).padStart(64, "0"));
      const data = `0x12345678${words.join("")}${filler()}`;
      expect(await roundTrip(data, { algorithm }, { from, alsoEthereumjs: true })).toBe(true);
    });

    test.each([20_000, 200_000])("rebuilds %i bytes of long runs and far repeats", async (size) => {
      const random = seeded(size);
      const pieces = [
        filler(1, 300),
        "00".repeat(5000),
        "ff".repeat(700),
        random.hex(2001).slice(2),
      ];
      let data = "0x12345678";
      while (data.length < 2 * size) {
        data += pieces[random.int(4)].slice(2 * random.int(99)) + random.hex(size / 50).slice(2);
      }
      for (const evmVersion of FORKS)
        expect(await roundTrip(data, { algorithm, evmVersion })).toBe(true);
    });
  });

  test("lz copies from more than 64 KiB back", async () => {
    const block = seeded(1).hex(100_000);
    const data = block + block.slice(2);
    expect(sizeReport(ethCall({ to: ECHO, data }))?.sizes.lz).toBeLessThan(101_000);
    expect(await roundTrip(data, { algorithm: "lz" })).toBe(true);
  });

  test("4 MiB is compressed and rebuilt, and over 8 MiB is left alone", async () => {
    const data = `0x12345678${filler(1, 1024).repeat(128)}`;
    expect(await roundTrip(data, { algorithm: "lz" })).toBe(true);
    const huge = ethCall({ to: ECHO, data: `0x${"00".repeat(8 * 2 ** 20 + 1)}` });
    expect(compressCall(huge)).toBe(huge);
  });

  describe("packed", () => {
    const encode = (functionName, list, all) => {
      const args = functionName === "tryAggregate" ? [all, list] : [list];
      return encodeFunctionData({ abi: multicallAbi, functionName, args });
    };
    const packedSize = (data) => sizeReport(ethCall({ to: ECHO, data }))?.sizes.packed;
    const ratio = (data) =>
      (data.length / 2 - 1) / sentSize(compressCall(ethCall({ to: ECHO, data })));

    test("rebuilds any canonical multicall, in every mode and fork, on two EVMs", async () => {
      let runs = 0;
      const name = fc.constantFrom("aggregate", "tryAggregate", "aggregate3");
      const property = fc.asyncProperty(
        name,
        calls,
        fc.boolean(),
        modes,
        async (name, list, all, mode) => {
          const data = encode(name, list, all);
          expect(packedSize(data)).toBeDefined();
          const options = { ...mode, algorithm: "packed" };
          fc.pre(await roundTrip(data, options, { alsoEthereumjs: runs++ % 6 === 0 }));
        },
      );
      await fc.assert(property, { seed: 5, numRuns: 120 });
    });

    test("rebuilds a multicall with any one byte changed, or leaves it to the others", async () => {
      const [target] = addresses(1, 1);
      const list = ["0x12345678aa", "0x", "0x01"].map((callData) => ({ target, callData }));
      const data = aggregate3([...list, ...list.slice(0, 2)]);
      let declined = 0;
      for (let at = 2; at < data.length; at += 2) {
        const changed = `${data.slice(0, at)}02${data.slice(at + 2)}`;
        if (packedSize(changed) === undefined) declined++;
        else expect(await roundTrip(changed, { algorithm: "packed" })).toBe(true);
      }
      expect(declined).toBeGreaterThan(700);
      for (const other of [`${data}00`, data.slice(0, -2), data.slice(0, -64)]) {
        expect(packedSize(other)).toBeUndefined();
        expect(await roundTrip(other, { algorithm: "packed" })).toBe(true);
      }
    });

    test.each([
      [1, 1000, 10],
      [1000, 1, 10],
      [50, 20, 50],
    ])(
      "shrinks %i tokens × %i holders %i times, in either order",
      async (tokens, holders, least) => {
        for (const order of ["tokens", "holders"]) {
          const data = aggregate3(grid(addresses(1, tokens), addresses(2, holders), order));
          expect(ratio(data)).toBeGreaterThan(least);
          expect(await roundTrip(data, {})).toBe(true);
        }
      },
    );

    test("sends each address of a grid once, wherever the grid is cut", async () => {
      for (const order of ["tokens", "holders"]) {
        const all = grid(addresses(1, 50), addresses(2, 200), order);
        for (const chunk of [all.slice(137, 637), all.slice(3333, 5833)]) {
          const distinct = new Set(chunk.flatMap(({ target, callData }) => [target, callData]))
            .size;
          const data = aggregate3(chunk);
          expect(sentSize(compressCall(ethCall({ to: ECHO, data })))).toBeLessThan(
            20 * distinct + 700,
          );
          expect(await roundTrip(data, {})).toBe(true);
        }
      }
    });
  });
});
