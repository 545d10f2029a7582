import { sizeReport } from "@ethin/compress";
import { assemble } from "@ethin/compress/assembler";
import { startAnvil } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { hexToBytes, toHex } from "viem";
import { afterAll, beforeAll, expect, test } from "vitest";
import { isPlainLiteral, kindsFor } from "../src/algorithms/lz/format.js";
import { lz } from "../src/algorithms/lz/index.js";
import { createParser } from "../src/algorithms/lz/parse.js";
import { shareValues } from "../src/algorithms/lz/ranges.js";
import { findMatches } from "../src/algorithms/matches.js";
import { ECHO, ethCall, filler } from "./support/calls.js";

let node: Awaited<ReturnType<typeof startAnvil>>;
beforeAll(async () => {
  node = await startAnvil();
});
afterAll(() => node.stop());

// Only the winning format is ever sent, so the other tests may miss a decoder that seldom wins.
test.each([8_000, 30_000, 80_000])(
  "every kind of token for %i bytes decodes, with any others left out",
  async (size) => {
    const random = seeded(size);
    const noise = (length) => random.hex(length).slice(2);
    let data = `0x${filler(size)}${noise(size / 5)}${"00".repeat(1100)}`;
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

    const parse = createParser(bytes, matches);
    const all = kindsFor(bytes);
    const used = new Set();
    const nameOf = ({ action, scale, operand }) => `${action} ${scale} ${operand}`;

    for (let round = 0; round < 40; round++) {
      const evmVersion = round % 2 ? "paris" : "cancun";
      const kinds = all.filter((kind) => round < 2 || isPlainLiteral(kind) || random.int(2));
      const { format } = shareValues(parse(kinds), bytes);
      expect(format.reduce((values, { max }) => values + max + 1, 0)).toBeLessThanOrEqual(256);
      const stream = parse(format);
      for (const { kind } of stream.tokens) used.add(nameOf(kind));

      const { body, input } = lz({ bytes, evmVersion, matches: () => matches }, stream);
      const code = toHex(assemble([body, bytes.length, "0 RETURN"], { evmVersion }));
      const output = await node.rpc("eth_call", { to: ECHO, data: input }, "latest", {
        [ECHO]: { code },
      });
      expect(output === data, JSON.stringify(format)).toBe(true);
    }
    expect(used).toEqual(new Set(all.map(nameOf)));
    expect(used).toContain("array 5 0");
  },
);

test("a list of addresses costs next to nothing beyond their own bytes", () => {
  const random = seeded(1);
  const words = Array.from({ length: 1000 }, () => random.address().slice(2).padStart(64, "0"));
  const { sizes } = sizeReport(ethCall({ to: ECHO, data: `0x12345678${words.join("")}` }));
  expect(sizes.lz).toBeLessThan(20 * 1000 + 200);
});
