import { assemble } from "@ethin/compress/assembler";
import { fromBytes } from "@ethin/primitives/Hex";
import { checkStackHeights } from "@ethin/testkit/stackHeights";
import { expect, it } from "vitest";
import { FIRST_ENTRY, PLAN_FIELDS } from "../src/encoding/format.js";
import { changesProgram } from "../src/evm/changesProgram.js";
import { creationProgram } from "../src/evm/creationProgram.js";
import { gettersProgram } from "../src/evm/gettersProgram.js";
import { isolatingProgram } from "../src/evm/isolatingProgram.js";
import { pageProgram } from "../src/evm/pageProgram.js";
import { shortProgram } from "../src/evm/shortProgram.js";
import { staticProgram } from "../src/evm/staticProgram.js";
import { CALLBACK_AT, REPORT, REPORT_SIZE, SETTINGS, SETTINGS_SIZE } from "../src/format.js";

const PREAMBLE = `// The programs in ./evm, assembled ahead of time so that no bundle needs the assembler.
// After changing one, write this file anew with \`npx vitest run packages/engine/test/programs -u\`.
`;

const INVALID = 0xfe;

const toCode = (source) => assemble(source(), { evmVersion: "paris" });

it("ships the programs as their sources assemble, for forks without PUSH0", async () => {
  const programs = {
    PAGE_PROGRAM: pageProgram,
    ISOLATING_PROGRAM: isolatingProgram,
    CHANGES_PROGRAM: changesProgram,
    SHORT_PROGRAM: shortProgram,
    STATIC_PROGRAM: staticProgram,
    GETTERS_PROGRAM: gettersProgram,
    CREATION_PROGRAM: creationProgram,
  };
  const lines = Object.entries(programs).map(
    ([name, source]) => `\nexport const ${name} =\n  "${fromBytes(toCode(source)).slice(2)}";\n`,
  );
  await expect(PREAMBLE + lines.join("")).toMatchFileSnapshot("../src/programs.generated.ts");
});

it.each([pageProgram, isolatingProgram, changesProgram, shortProgram, staticProgram])(
  "ends a callback to %o where the driver expects",
  (source) => expect(toCode(source)[CALLBACK_AT]).toBe(INVALID),
);

it.each([
  pageProgram,
  isolatingProgram,
  changesProgram,
  shortProgram,
  staticProgram,
  gettersProgram,
])("keeps the stack in order on every path through %o", (source) =>
  expect(() => checkStackHeights(toCode(source))).not.toThrow(),
);

it("states the sizes of the fields that it lists", () => {
  expect(SETTINGS_SIZE).toBe(4 * SETTINGS.length);
  expect(FIRST_ENTRY).toBe(SETTINGS_SIZE + 4 * PLAN_FIELDS.length);
  expect(REPORT_SIZE).toBe(Object.values(REPORT).reduce((a, b) => a + b));
});
