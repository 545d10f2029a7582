// Compiles the AssemblyScript in this folder into the module that `Wasm.init` loads.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

export const generatedFile = new URL("../src/internal/wasm/binary.generated.ts", import.meta.url);

async function compile() {
  let binary;
  const baseDir = fileURLToPath(new URL(".", import.meta.url));
  const flags = "-O3 --converge --noAssert --runtime stub --enable simd --outFile out.wasm";
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", baseDir, ...flags.split(" ")],
    {
      writeFile(_, contents) {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

/** The text that the generated file should have. */
export async function generate() {
  const lines = Buffer.from(await compile())
    .toString("base64")
    .match(/.{1,92}/g);
  return `// Generated from packages/abi/wasm by \`npm run build:wasm\`. Do not edit.

/** The WebAssembly module, in base64. */
export const binary: string = \`
${lines.join("\n")}\`;
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(generatedFile, await generate());
