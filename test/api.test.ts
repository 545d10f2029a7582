import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { readCompilerOptions } from "../scripts/compiler.mjs";
import { listExports } from "../scripts/sources.mjs";
import { listPackages, readManifest, root } from "../scripts/workspace.mjs";

const packages = listPackages();
const specifiers = [readManifest(root), ...packages.map(({ manifest }) => manifest)]
  .flatMap((manifest) => listExports(manifest))
  .map(({ specifier }) => specifier);

/** Values and types alike, with the members of the root's callables. */
function describeExports(checker, module) {
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${exported.name}`;
    const type = checker.getTypeOfSymbol(symbol);
    const isBag =
      symbol.flags & ts.SymbolFlags.ValueModule ||
      (symbol.flags & ts.SymbolFlags.Variable && type.isIntersection());
    const members = isBag
      ? type
          .getProperties()
          .map(({ name }) => name)
          .sort()
      : [];
    return members.length > 0 ? `${exported.name} { ${members.join(" ")} }` : exported.name;
  });
}

// A line that leaves this snapshot breaks somebody's program.
it("keeps the exports of every subpath", async () => {
  const options = readCompilerOptions();
  const files = specifiers.map(
    (specifier) =>
      ts.resolveModuleName(specifier, join(root, "src/index.ts"), options, ts.sys).resolvedModule
        .resolvedFileName,
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const sections = specifiers.map((specifier, i) => {
    const twin = files.indexOf(files[i]);
    if (twin < i) return `${specifier} = ${specifiers[twin]}\n`;
    const lines = describeExports(
      checker,
      checker.getSymbolAtLocation(program.getSourceFile(files[i])),
    );
    return `${specifier}\n${lines
      .sort()
      .map((line) => `  ${line}\n`)
      .join("")}`;
  });
  await expect(sections.join("")).toMatchFileSnapshot("./api.snapshot.txt");
});

it.each(packages.filter(({ name }) => name !== "primitives"))(
  "offers every subpath of $name from the root",
  ({ name, manifest }) => {
    const offered = listExports(readManifest(root)).map(({ file }) => file);
    const own = listExports(manifest)
      .filter(({ file }) => !file.startsWith("internal/"))
      .map(({ file }) => `${name}/${file}`);
    expect(offered).toEqual(expect.arrayContaining(own));
  },
);
