import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export async function bundle(contents) {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const options = { bundle: true, format: "esm", write: false };
  return (await build({ stdin: { contents, resolveDir }, ...options })).outputFiles[0].text;
}
