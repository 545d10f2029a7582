import { beforeAll, expect, test } from "vitest";
import { extractSnippets, listSnippets } from "../tools/snippets.js";
import { typecheck } from "../tools/typecheck.js";

const fenced = (info, ...lines) => [`\`\`\`${info}`, ...lines, "```"];
const IMPORTS = 'import { Address, Hash } from "ethin";';
const WRONG = 'Address.toChecksummed(Hash("0x"));';

const broken = {
  "broken/page.md": ["# A page", ...fenced("ts twoslash [tab]", IMPORTS, WRONG)],
  "broken/comment.ts": [
    "/**",
    ...["@example", ...fenced("ts", IMPORTS, WRONG)].map((line) => ` * ${line}`),
    " */",
  ],
  "broken/import.md": fenced("typescript", 'import { nothing } from "ethin/Hex";'),
  "broken/borrowed.md": [...fenced("ts", "const a = 1;"), ...fenced("ts", "a;")],
  "broken/syntax.md": fenced("ts", "const a = ;"),
};

let snippets = [];
let errors = [];

beforeAll(() => {
  snippets = listSnippets();
  const planted = Object.entries(broken).flatMap(([file, lines]) =>
    extractSnippets(file, lines.join("\n")),
  );
  errors = typecheck([...snippets, ...planted]);
}, 300_000);

test("every snippet of the manual, the READMEs and the TSDoc comments type-checks", () => {
  expect(errors.filter((error) => !error.startsWith("broken/"))).toEqual([]);
});

test("no line of a snippet is longer than 76 characters", () => {
  const long = snippets.flatMap(({ file, line, code }) => {
    // Twoslash shows only what follows its cut.
    const shown = code.split("// ---cut---").at(-1).split("\n");
    return shown.some((text) => text.length > 76) ? [`${file}:${line}`] : [];
  });
  expect(long).toEqual([]);
});

test.each([
  "README.md",
  "apps/docs/packages/abi.md",
  "packages/url-options/README.md",
  "packages/utils/src/limiter/RateLimiter.ts",
  "src/Address.ts",
])("the snippets of %s are among them", (file) => {
  expect(snippets.map((snippet) => snippet.file)).toContain(file);
});

test.each([
  /^broken\/page.md:4: Argument of type 'Hash' is not assignable/,
  /^broken\/comment.ts:5: Argument of type 'Hash' is not assignable/,
  /^broken\/import.md:2: .* has no exported member 'nothing'/,
  /^broken\/borrowed.md:5: Cannot find name 'a'/,
  /^broken\/syntax.md:2: Expression expected/,
])("a wrong snippet is reported at its line: %s", (message) => {
  expect(errors).toContainEqual(expect.stringMatching(message));
});

test("an example outside a fence is refused", () => {
  expect(() => extractSnippets("a.ts", "/** @example f(1) */")).toThrow("without a ts fence");
});
