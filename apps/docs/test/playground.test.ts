import { encodeFunctionData, pad, parseAbi, toFunctionSelector, toHex } from "viem";
import { describe, expect, test } from "vitest";
import { decodeCall, encodeCall, readAbi, readFunction } from "../src/abi/calls.js";
import { scaleBars } from "../src/components/bars.js";
import { measure } from "../src/compression/measure.js";
import { toReport } from "../src/compression/report.js";
import { simulate } from "../src/queues/simulate.js";

const word = (value) => pad(toHex(value)).slice(2);

describe("labelled words", () => {
  const labels = (signature, data) =>
    decodeCall(readAbi(signature), data).words.map(({ labels }) =>
      labels.map(({ path, meaning }) => `${path}: ${meaning}`).join(" | "),
    );

  test("follow static and dynamic values through tuples and arrays", () => {
    const signature = "function f((int8 a, bool b)[2] pairs, (uint8, bytes)[] list, string[1] one)";
    const pair = (a) => ({ a, b: a > 0 });
    const args = [[pair(-1), pair(2)], [[7, `0x${"ab".repeat(33)}`]], [""]];
    expect(labels(signature, encodeFunctionData({ abi: parseAbi([signature]), args }))).toEqual([
      "pairs[0].a: -1",
      "pairs[0].b: false",
      "pairs[1].a: 2",
      "pairs[1].b: true",
      "list: offset, points to 0x0c0",
      "one: offset, points to 0x1a0",
      "list: length 1",
      "list[0]: offset, points to 0x100",
      "list[0][0]: 7",
      "list[0][1]: offset, points to 0x140",
      "list[0][1]: length 33",
      "list[0][1]: bytes 0 to 31",
      "list[0][1]: bytes 32 to 32",
      "one[0]: offset, points to 0x1c0",
      "one[0]: length 0",
    ]);
  });

  test("show shared and unread data", () => {
    const data = toFunctionSelector("f(bytes,bytes)") + [96, 96, 5, 0].map(word).join("");
    expect(labels("f(bytes a, bytes b)", `${data}ff`).slice(2)).toEqual([
      "",
      "a: length 0 | b: length 0",
      "",
    ]);
  });

  test("are found with a JSON ABI, and with overloads", () => {
    const lines = ["function f(uint8 small)", "function f(bool flag)"];
    const data = encodeCall(readFunction("f(bool)"), "[true]");
    expect(labels(lines.join("\n\n"), data)).toEqual(["flag: true"]);
    expect(labels(JSON.stringify(parseAbi(lines)), data)).toEqual(["flag: true"]);
  });
});

test("typed numbers keep every digit, and text stays as it is", () => {
  const signature = "function f(int256, uint8, string)";
  const text = 'say "12345678901234567890"';
  expect(
    encodeCall(readFunction(signature), `[-1000000000000000001, 7, ${JSON.stringify(text)}]`),
  ).toBe(encodeFunctionData({ abi: parseAbi([signature]), args: [-(10n ** 18n) - 1n, 7, text] }));
  expect(() => encodeCall(readFunction("f(uint8)"), "[1.00000000000000001]")).toThrow("uint8");
});

test("the gas of a plain call is that of its calldata and of the echo", async () => {
  const [plain, ...algorithms] = await measure("0x01020000");
  // Two bytes at 16 and two at 4; four opcodes and a PUSH0 at 2; a copy at 6, and a word of memory.
  expect(plain).toEqual({ name: "plain", size: 4, run: { gas: 40 + 10 + 6 + 3, isIntact: true } });
  expect(algorithms.map(({ run }) => run)).toEqual(Array(4).fill(undefined));
});

test("a decoder that gives other bytes is reported", () => {
  const { checks } = toReport([
    { name: "plain", size: 9, run: { gas: 1, isIntact: true } },
    { name: "lz", size: 3, run: { gas: 2, isIntact: false } },
  ]);
  expect(checks).toEqual([{ name: "lz", verdict: "✗ Other bytes came back" }]);
});

test.each([
  ["sliding-window", [0, 400, 1000, 1400]],
  ["fixed-window", [0, 400, 1000, 1200]],
  ["token-bucket", [0, 400, 800, 1200]],
])("the timeline follows the %s", async (algorithm, times) => {
  const limits = { maxRequests: 2, interval: 1000, maxBatchSize: 1, maxWaitTime: 0 };
  const batches = await simulate({ algorithm, ...limits, calls: 4, spacing: 400, latency: 50 });
  expect(batches.map(({ sent, answered }) => [sent, answered])).toEqual(
    times.map((time) => [time, time + 50]),
  );
});

test("bars keep small values readable, and survive zeros", () => {
  const bars = [0.00012345, 1234.5].map((value) => ({ label: "", value }));
  expect(scaleBars(bars, "µs").map(({ text }) => text)).toEqual(["0.000123 µs", "1,234.5 µs"]);
  expect(scaleBars([{ label: "", value: 0 }], "×")).toMatchObject([{ width: "0%", text: "0×" }]);
});
