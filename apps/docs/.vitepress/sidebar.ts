import { existsSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([link, title]) => ({ text: title, link })) };
}

export const manual = [
  section("Start", {
    "/guide/getting-started": "Getting started",
    "/guide/viem-and-wagmi": "Under viem and wagmi",
    "/scan": "The ethin command",
    "/guide/nodes": "Nodes and providers",
    "/limits": "Limits",
    "/benchmarks": "Benchmarks",
  }),
  section("Read and write", {
    "/packages/contract": "Contracts",
    "/packages/multicall": "Multicall",
    "/packages/query": "Queries",
    "/guide/lenses": "From Solidity lenses",
    "/packages/live": "Live reads and history",
    "/packages/react": "React",
    "/packages/writes": "Writes",
    "/packages/events": "Events",
    "/packages/jsonrpc": "JSON-RPC",
  }),
  section("Values", {
    "/packages/primitives": "Primitives",
    "/packages/abi": "ABI",
    "/packages/signing": "Transactions and signatures",
    "/guide/imports": "Selective imports",
    "/guide/pipelines": "Functional pipelines",
  }),
  section("More", {
    "/packages/compress": "Compression",
    "/packages/utils": "Utilities",
    "/packages/effect": "Effect",
    "/packages/url-options": "URL options",
    "/packages/ai-wire": "AI wire",
  }),
  section("Playground", {
    "/playground/query": "Queries",
    "/playground/compression": "Compression",
    "/playground/abi": "ABI",
    "/playground/url-options": "URL options",
    "/playground/queues": "Queues",
  }),
  section("Moving from", {
    "/guide/from-viem": "viem",
    "/guide/from-voltaire": "Voltaire",
    "/guide/from-eth-compress": "eth-compress",
    "/guide/from-compress-param-options": "compress-param-options",
  }),
];

/** `npm run reference` writes these. Tools that only load the configuration may not have run it. */
const generated = new URL("../api/sidebars.json", import.meta.url);
export const reference: DefaultTheme.SidebarMulti = existsSync(generated)
  ? JSON.parse(readFileSync(generated, "utf8"))
  : {};
