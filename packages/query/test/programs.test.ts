import { assemble } from "@ethin/compress/assembler";
import { fromBytes } from "@ethin/primitives/Hex";
import { expect, it } from "vitest";
import { creationProgram } from "../src/engine/evm/creationProgram.js";
import { isolatingProgram } from "../src/engine/evm/isolatingProgram.js";
import { pageProgram } from "../src/engine/evm/pageProgram.js";
import { shortProgram } from "../src/engine/evm/shortProgram.js";
import { HEADER_FIELDS, HEADER_SIZE } from "../src/engine/format.js";

const PREAMBLE = `// The programs in ./evm, assembled ahead of time so that no bundle needs the assembler.
// After changing one, write this file anew with \`npx vitest run packages/query/test/programs -u\`.
`;

it("ships the programs as their sources assemble, for forks without PUSH0", async () => {
  const programs = {
    PAGE_PROGRAM: pageProgram,
    ISOLATING_PROGRAM: isolatingProgram,
    SHORT_PROGRAM: shortProgram,
    CREATION_PROGRAM: creationProgram,
  };
  const lines = Object.entries(programs).map(([name, source]) => {
    const digits = fromBytes(assemble(source(), { evmVersion: "paris" })).slice(2);
    return `\nexport const ${name} =\n  "${digits}";\n`;
  });
  await expect(PREAMBLE + lines.join("")).toMatchFileSnapshot(
    "../src/engine/programs.generated.ts",
  );
});

it("states the size of the header that it lists", () => {
  expect(HEADER_SIZE).toBe(4 * HEADER_FIELDS.length);
});
