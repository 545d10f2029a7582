import { compressCall } from "@ethin/compress";
import { missing } from "@ethin/testkit/requirements";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { readVectors } from "@ethin/testkit/vectors";
import { describe, expect, test } from "vitest";
import { ECHO, ECHO_CODE, ethCall, GENERAL, sentSize } from "./support/calls.js";
import { execute } from "./support/evm.js";

const bandOf = (size) => (size < 3000 ? 0 : size < 8000 ? 1 : 2);
const sizeOf = ({ data }) => data.length / 2 - 1;

const vectors = missing("vectors") ? [] : readVectors("calldata.jsonl.gz");

const ratios = (sizes) =>
  [0, 1, 2].map((band) => {
    const sum = (size) =>
      vectors.reduce(
        (total, call, i) => total + (bandOf(sizeOf(call)) === band ? size(call, i) : 0),
        0,
      );
    return sum(sizeOf) / sum((_, i) => sizes[i]);
  });

/** Each node gets the same requests, and making them takes most of the time. */
const compressed = {};
function compressAll(algorithm) {
  compressed[algorithm] ??= vectors.map(({ to, data }) =>
    compressCall(ethCall({ to, data }, "latest"), { algorithm }),
  );
  return compressed[algorithm];
}

describe.skipIf(missing("vectors"))("852 real calls", () => {
  test.each([
    ["auto", [2.7, 3.2, 1.75]],
    ["lz", [2.64, 3.13, 1.74]],
    ["jit", undefined],
    ["flz", undefined],
    ["cd", undefined],
  ])("%s reaches its ratios", (algorithm, targets) => {
    expect(vectors).toHaveLength(852);
    const least = targets ?? ratios(vectors.map(({ baseline }) => baseline[algorithm]));
    const reached = ratios(compressAll(algorithm).map(sentSize));
    for (const [band, ratio] of reached.entries()) expect(ratio).toBeGreaterThan(least[band]);
  });

  describeOn(missing("vectors") ? [] : NODES, "an echo", async (node) => {
    // The echo stands at each real target, since a decoder may take that address from the data.
    const state = Object.fromEntries(vectors.map(({ to }) => [to, { code: ECHO_CODE }]));
    const chain = await useChain(node, { state });

    test.each(["auto", ...GENERAL])("gives back each that %s compressed", async (algorithm) => {
      for (const [i, { params }] of compressAll(algorithm).entries()) {
        expect((await chain.rpc("eth_call", ...params)) === vectors[i].data).toBe(true);
      }
    });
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
