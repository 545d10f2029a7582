import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** A module as a browser application would ship it: bundled and minified. */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
    external: ["effect", "ai", "react", "zod"],
    // Without the workspace's `paths`, `ethin` resolves to the built package.
    tsconfigRaw: {},
  });
  return outputFiles.map(({ text }) => text).join("");
}

export const gzippedSize = (code: string) => gzipSync(code, { level: 9 }).length;
