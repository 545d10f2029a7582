import { join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

/** The root's compiler options, whose `paths` lead every package name to its source. */
export function readCompilerOptions() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

/**
 * The module names in a file's imports, re-exports and `import()`s, as string literal nodes in order.
 * The compiler's quicker `preProcessFile` misses `export * as name from`.
 */
export function listImports(text) {
  const found = [];
  function visit(node) {
    const isDynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const name = isDynamic
      ? node.arguments[0]
      : ts.isImportTypeNode(node)
        ? node.argument.literal
        : node.moduleSpecifier;
    if (name && ts.isStringLiteralLike(name)) found.push(name);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest, true));
  return found;
}

/** The names that an import from `listImports` takes, with `*` where it takes the whole module. */
export function listImportedNames({ parent }) {
  const { importClause, exportClause } = parent;
  const elements = (importClause?.namedBindings ?? exportClause)?.elements;
  if (!elements || importClause?.name) return ["*"];
  return elements.map(({ propertyName, name }) => (propertyName ?? name).text);
}
