import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/sources.mjs";
import { root } from "./scripts/workspace.mjs";

export default defineConfig({
  root,
  resolve: { alias: sourceAliases() },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Generous, because nodes, browsers and solc start slowly on a small machine. No test times code.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Only failures and totals. A line for each slow test would bury them in the log of a whole run.
    reporters: process.env.CI ? ["minimal"] : ["default"],
  },
});
