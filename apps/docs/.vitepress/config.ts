import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import { defineConfig } from "vitepress";
import { sourceAliases } from "../../../scripts/sources.mjs";
import { compilerOptions } from "../tools/typecheck.js";
import { manual, reference } from "./sidebar.js";

const icon = { rel: "icon", href: "/logo.svg" };

/**
 * Keeps the hover of a variable with a short type, which shows what a call gives. Functions are in
 * the reference, and their hovers would make each page many times larger and slower to build.
 */
const filterNode = ({ type, text = "" }: { type: string; text?: string }) =>
  type !== "hover" || (/^(const|let) /.test(text) && text.length < 300);

/** Several imports have a function of one name, so a result of the search says whose it is. */
function withImport(source: string, path: string): string {
  const specifier = /^api\/(ethin\/.+)\/\w+\.md$/.exec(path)?.[1];
  const retitle = (_: string, name: string) =>
    `# ${name}, of ${specifier} {#${name.toLowerCase()}}`;
  return specifier ? source.replace(/^# (\w+)$/m, retitle) : source;
}

export default defineConfig({
  title: "ethin",
  description: "Read Ethereum in a fraction of the requests and bytes",
  head: [["link", icon]],
  // The sidebar is the same on every page: ship it once.
  metaChunk: true,
  markdown: {
    // The plugin is typed against a later Shiki than VitePress's.
    codeTransformers: [
      transformerTwoslash({ twoslashOptions: { compilerOptions, filterNode } }) as never,
    ],
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/guide/getting-started", activeMatch: "^/(guide|packages)/" },
      { text: "Playground", link: "/playground/query", activeMatch: "^/playground/" },
      { text: "Benchmarks", link: "/benchmarks" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar: { ...reference, "/": manual },
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        // Code would be type-checked again, and every "Parameters" heading would be a result.
        _render: (source, env, md) =>
          md.render(
            withImport(source, env.relativePath).replace(/^(```[\s\S]*?^```|####.*)$/gm, ""),
            env,
          ),
        miniSearch: {
          // Effect and the types repeat the names of the functions that most readers are looking for.
          searchOptions: {
            boostDocument: (id: string) => (/\/(effect|all-types)/.test(id) ? 0.5 : 1),
            // `query` comes before the many names that begin with it.
            weights: { prefix: 0.1, fuzzy: 0.1 },
          },
        },
      },
    },
  },
  vite: {
    // The dev server adds `head` by script, after the browser has looked for a favicon.ico in vain.
    plugins: [{ name: "icon", transformIndexHtml: () => [{ tag: "link", attrs: icon }] }],
    resolve: { alias: sourceAliases() },
    // The large chunks are the search index and the EVM, which load on demand.
    build: { target: "es2022", chunkSizeWarningLimit: 1500 },
    // Only a worker imports these, so the dev server would find them late and reload the page.
    optimizeDeps: {
      include: [
        "@ethereumjs/common",
        "@ethereumjs/evm",
        "@ethereumjs/util",
        "acorn",
        "ethin > @noble/hashes/sha3.js",
      ],
    },
  },
});
