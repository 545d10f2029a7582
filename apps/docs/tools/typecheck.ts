import { join } from "node:path";
import ts from "typescript";
import { readCompilerOptions } from "../../../scripts/compiler.mjs";
import { root } from "../../../scripts/workspace.mjs";
import type { Snippet } from "./snippets.js";

/** The repository's own strict options, under which `ethin/…` resolves to source. */
export const compilerOptions: ts.CompilerOptions = {
  ...readCompilerOptions(),
  baseUrl: root,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** The errors in the snippets, each as `file:line: message`. Every snippet is a module of its own. */
export function typecheck(snippets: readonly Snippet[]): string[] {
  // They stand in this package, so that they can import the libraries that the manual mentions.
  const nameOf = (i: number) => join(root, `apps/docs/snippet-${i}.ts`).replaceAll("\\", "/");
  const files = new Map(snippets.map((snippet, i) => [nameOf(i), snippet]));
  const host = ts.createCompilerHost(compilerOptions);
  host.readFile = (name) => files.get(name)?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], compilerOptions, host);

  return [...files].flatMap(([name, { file, line }]) => {
    const source = program.getSourceFile(name) as ts.SourceFile;
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start = 0, messageText }) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${file}:${at}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}
