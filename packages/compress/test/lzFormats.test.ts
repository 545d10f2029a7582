import { assemble } from "@ethin/compress/assembler";
import { startAnvil } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { hexToBytes, toHex } from "viem";
import { afterAll, beforeAll, expect, test } from "vitest";
import { formatsFor } from "../src/algorithms/lz/format.js";
import { lz } from "../src/algorithms/lz/index.js";
import { findMatches } from "../src/algorithms/matches.js";
import { ECHO, filler } from "./support/calls.js";

let node: Awaited<ReturnType<typeof startAnvil>>;
beforeAll(async () => {
  node = await startAnvil();
});
afterAll(() => node.stop());

// Only the winning format is ever sent, so the other tests may miss a decoder that seldom wins.
test.each([8_000, 30_000, 80_000])(
  "every format for %i bytes decodes, with any kinds left out",
  async (size) => {
    const random = seeded(size);
    const noise = (length) => random.hex(length).slice(2);
    let data = `0x${filler(size)}${noise(1100)}${"00".repeat(1100)}`;
    while (data.length < 2 * size) {
      const length = 2 * [5, 32, 64, 200, 1100][random.int(5)];
      const back = random.int(2)
        ? 64 * (1 + random.int(20))
        : 2 * (1 + random.int(data.length / 2 - 1));
      data +=
        data.slice(-back).slice(0, length) +
        noise(1 + random.int(40)).padStart(64 * random.int(3), "0");
    }
    const bytes = hexToBytes(data);
    const matches = findMatches(bytes);

    for (const format of formatsFor(bytes.length)) {
      expect(format.reduce((values, { max }) => values + max + 1, 0)).toBeLessThanOrEqual(256);
      for (let round = 0; round < 8; round++) {
        const evmVersion = round % 2 ? "paris" : "cancun";
        const kinds = format.filter(
          ({ action, scale }) => round < 2 || (action === "literal" && !scale) || random.int(2),
        );
        const { body, input } = lz({ bytes, evmVersion, matches: () => matches }, [kinds]);
        const code = toHex(assemble([body, bytes.length, "0 RETURN"], { evmVersion }));
        const output = await node.rpc("eth_call", { to: ECHO, data: input }, "latest", {
          [ECHO]: { code },
        });
        expect(output === data, JSON.stringify(kinds)).toBe(true);
      }
    }
  },
);
