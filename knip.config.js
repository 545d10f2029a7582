import { existsSync } from "node:fs";
import { join } from "node:path";
import { listOwnEntryPoints } from "./scripts/sources.mjs";
import { listPackages } from "./scripts/workspace.mjs";

/** Exports point at `dist`, so each package's entries are the sources behind them. */
const packages = listPackages().map(({ name, directory, manifest }) => {
  const sources = listOwnEntryPoints(manifest).map((file) => `src/${file}`);
  const tests = existsSync(join(directory, "test")) ? ["test/**/*.{test,test-d}.ts"] : [];
  return [`packages/${name}`, { entry: [...sources, ...tests] }];
});

export default {
  workspaces: {
    ".": {
      entry: [
        "src/index.ts",
        "scripts/build/package.config.mjs",
        "test/**/*.test-d.ts",
        "test/install/*",
      ],
      ignoreDependencies: [
        // The root's build takes in the packages' sources, and so needs what they need.
        "@ethin/.*",
        "@exodus/bytes",
        "@noble/curves",
        "@noble/hashes",
        "csv-parse",
        "fflate",
        "micro-eth-signer",
        "read-excel-file",
        "ai",
        "react",
        "@types/react",
        // Scripts run these by name.
        "@arethetypeswrong/cli",
        "pnpm",
        "publint",
        "turbo",
      ],
    },
    ...Object.fromEntries(packages),
    // Their binaries and contracts are found by a computed name.
    "packages/testkit": {
      ignoreDependencies: [
        "bun",
        "deno",
        "workerd",
        "@uniswap/v[34]-.*",
        "@safe-global/.*",
        "@morpho-org/.*",
      ],
    },
    // knip cannot see what Markdown imports.
    "apps/docs": {
      entry: ["src/*/*Playground.vue"],
      ignoreDependencies: ["@tanstack/react-query", "@wagmi/core", "ethers", "wagmi"],
    },
    "apps/examples": {
      entry: ["src/*/main.ts", "src/dapp/web/main.tsx", "test/*.test.ts"],
    },
    "apps/bench": {
      // Loaded through `createRequire`, for its lack of types.
      ignoreDependencies: ["solady"],
      entry: [
        "src/**/main.ts",
        "src/suites/*.ts",
        "src/multicall/memory.ts",
        "src/scan/viem*.ts",
        "test/*.test.ts",
      ],
    },
  },
};
