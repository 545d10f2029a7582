// What a query can know of its block and its chain.
import type { Assembly } from "@ethin/compress/assembler";
import { Frame, type Run } from "@ethin/engine";
import type { Operation } from "../core/node.js";
import { END } from "../evm/format.js";

function fact(compile: () => Assembly, read: (run: Run) => Promise<unknown>): Operation {
  return {
    canFail: false,
    ignoresCode: true,
    compile,
    async fetch(run, reads) {
      const value = BigInt((await read(run)) as string | number);
      return reads.map(() => value);
    },
  };
}

const readField = (name: "number" | "time") => async (run: Run) =>
  run.settings.blockOverrides?.[name] ?? (await run.block.header())[name];

export const BLOCK_NUMBER = /* @__PURE__ */ fact(
  () => Frame.blockNumber(END),
  /* @__PURE__ */ readField("number"),
);

export const BLOCK_TIMESTAMP = /* @__PURE__ */ fact(
  () => "TIMESTAMP",
  /* @__PURE__ */ readField("time"),
);

export const CHAIN_ID = /* @__PURE__ */ fact(
  () => "CHAINID",
  (run) => run.ask("eth_chainId", () => []),
);
