import { existsSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([link, title]) => ({ text: title, link })) };
}

export const manual = [
  section("Guide", {
    "/guide/getting-started": "Getting started",
    "/scan": "Balance scan",
    "/guide/pipelines": "Functional pipelines",
    "/guide/imports": "Selective imports",
    "/limits": "Limits",
    "/benchmarks": "Benchmarks",
  }),
  section("Playground", {
    "/playground/compression": "Compression",
    "/playground/abi": "ABI",
    "/playground/url-options": "URL options",
    "/playground/queues": "Queues",
  }),
  section("Packages", {
    "/packages/primitives": "Primitives",
    "/packages/abi": "ABI",
    "/packages/jsonrpc": "JSON-RPC",
    "/packages/compress": "Compression",
    "/packages/contract": "Contracts",
    "/packages/utils": "Utilities",
    "/packages/effect": "Effect",
    "/packages/url-options": "URL options",
    "/packages/ai-wire": "AI wire",
  }),
  section("Moving from", {
    "/guide/from-viem": "viem",
    "/guide/from-eth-compress": "eth-compress",
    "/guide/from-compress-param-options": "compress-param-options",
  }),
];

/** `npm run reference` writes these. Tools that only load the configuration may not have run it. */
const generated = new URL("../api/sidebars.json", import.meta.url);
export const reference: DefaultTheme.SidebarMulti = existsSync(generated)
  ? JSON.parse(readFileSync(generated, "utf8"))
  : {};
