// A program that follows the manual keeps working. So what an example once imported stays.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, it } from "vitest";
import { listSnippets } from "../apps/docs/tools/snippets.js";
import { listImportedNames, listImports, readCompilerOptions } from "../scripts/compiler.mjs";
import { listEntryPoints, listExports } from "../scripts/sources.mjs";
import { listPackages, readManifest, root } from "../scripts/workspace.mjs";

/** Each line is a subpath and a name. */
const TAUGHT = "./api.taught.txt";
const taught = readFileSync(new URL(TAUGHT, import.meta.url), "utf8").match(/.+/g);

/** What a program takes from ethin, by name, through `import * as`, or as an `import()` type. */
function listUses(code) {
  return listImports(code)
    .filter(({ text }) => /^ethin(\/|$)/.test(text))
    .flatMap((found) => listNames(found, code).map((name) => `${found.text} ${name}`));
}

function listNames(found, code) {
  const asType = found.parent.parent.qualifier;
  if (asType) return [asType.getText()];
  const namespace = found.parent.importClause?.namedBindings?.name?.text;
  if (!namespace) return listImportedNames(found);
  return code.match(new RegExp(`(?<=(?<![\\w./])${namespace}\\.)\\w+`, "g")) ?? [];
}

it("still exports all that the manual has taught", () => {
  const entryPoints = listEntryPoints();
  const files = entryPoints.map(({ file }) => file);
  const program = ts.createProgram(files, readCompilerOptions());
  const checker = program.getTypeChecker();
  const exported = entryPoints.flatMap(({ specifier, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return checker.getExportsOfModule(module).map(({ name }) => `${specifier} ${name}`);
  });
  expect(taught.filter((line) => !exported.includes(line))).toEqual([]);
});

// Updating the file only adds lines, so a name stays promised after its example has gone.
it("has a record of all that the manual teaches", async () => {
  const uses = listSnippets().flatMap(({ code }) => listUses(code));
  const lines = [...new Set([...taught, ...uses])].sort();
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(TAUGHT);
});

it("sees what a program takes from ethin", () => {
  const program = `import { http as connect, type Log } from "ethin/jsonrpc";
    import * as Hex from "ethin/Hex"; import { pad } from "viem"; Hex.from(pad("0x"));`;
  expect(listUses(program)).toEqual(["ethin/jsonrpc http", "ethin/jsonrpc Log", "ethin/Hex from"]);
});

/** These reach applications through other subpaths, or not at all. */
const FOR_OTHER_PACKAGES = /^(call|engine|events|wallet)\/|\/internal\/|^abi\/Layout\.ts$/;

it.each(listPackages().filter(({ name }) => name !== "primitives"))(
  "offers from the root just the subpaths of $name that applications need",
  ({ name, manifest }) => {
    const own = listExports(manifest).map(({ file }) => `${name}/${file}`);
    const offered = listExports(readManifest(root)).map(({ file }) => file);
    expect(own.filter((file) => offered.includes(file))).toEqual(
      own.filter((file) => !FOR_OTHER_PACKAGES.test(file)),
    );
  },
);
