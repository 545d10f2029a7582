import { compressCall } from "@ethin/compress";
import { startAnvil } from "@ethin/testkit/node";
import { missing } from "@ethin/testkit/requirements";
import { readVectors } from "@ethin/testkit/vectors";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ECHO, ECHO_CODE, ethCall, sentSize } from "./support/calls.js";
import { execute } from "./support/evm.js";

const bandOf = (size) => (size < 3000 ? 0 : size < 8000 ? 1 : 2);
const sizeOf = ({ data }) => data.length / 2 - 1;

describe.skipIf(missing("vectors"))("852 real calls", () => {
  let node: Awaited<ReturnType<typeof startAnvil>>;
  let vectors = [];
  beforeAll(async () => {
    vectors = readVectors("calldata.jsonl.gz");
    node = await startAnvil();
    // The echo stands at each real target, since a decoder may take that address from the data.
    for (const to of new Set(vectors.map(({ to }) => to)))
      await node.rpc("anvil_setCode", to, ECHO_CODE);
  });
  afterAll(() => node.stop());

  const ratios = (sizes) =>
    [0, 1, 2].map((band) => {
      const sum = (size) =>
        vectors.reduce(
          (total, call, i) => total + (bandOf(sizeOf(call)) === band ? size(call, i) : 0),
          0,
        );
      return sum(sizeOf) / sum((_, i) => sizes[i]);
    });

  test.each([
    ["auto", [2.7, 3.2, 1.75]],
    ["lz", [2.64, 3.13, 1.74]],
    ["jit", undefined],
    ["flz", undefined],
    ["cd", undefined],
  ])("%s gives each back from an echo, and reaches its ratios", async (algorithm, targets) => {
    expect(vectors).toHaveLength(852);
    const sizes = [];
    for (const { to, data } of vectors) {
      const request = compressCall(ethCall({ to, data }, "latest"), { algorithm });
      sizes.push(sentSize(request));
      expect((await node.rpc("eth_call", ...request.params)) === data).toBe(true);
    }
    const least = targets ?? ratios(vectors.map(({ baseline }) => baseline[algorithm]));
    for (const [band, ratio] of ratios(sizes).entries()) expect(ratio).toBeGreaterThan(least[band]);
  });

  test.each(["jit", "lz", "flz", "cd"])(
    "%s gives a sample back on ethereumjs",
    async (algorithm) => {
      for (const { data } of vectors.filter((call, i) => i % 40 === 0 && sizeOf(call) < 8000)) {
        const request = compressCall(ethCall({ to: ECHO, data }), { algorithm });
        expect(await execute(request)).toEqual({ output: data, error: undefined });
      }
    },
  );
});
