// Declarations come from the compiler itself: tsup's bundler turns the types in a re-exported
// namespace into values, which fails in a project without `skipLibCheck`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { listImports, readCompilerOptions } from "../compiler.mjs";

/** Writes a declaration file for each source in `outputs`, with its imports passed through `relink`. */
export function writeDeclarations(dist, outputs, relink) {
  const options = readCompilerOptions();
  // The compiler names inferred types through `paths`, and no package may import `ethin` itself.
  const paths = Object.entries(options.paths).filter(([name]) => name.startsWith("@ethin/"));
  const program = ts.createProgram([...outputs.keys()], {
    ...options,
    paths: Object.fromEntries(paths),
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  for (const [file, output] of outputs) {
    const write = (_, text) => {
      const linked = listImports(text).reduceRight(
        (result, { text: name, pos }) =>
          result.slice(0, pos) + result.slice(pos).replace(name, relink(name, file)),
        text,
      );
      writeFileSync(join(dist, `${output}.d.ts`), linked);
    };
    const [fault] = program.emit(program.getSourceFile(file), write).diagnostics;
    if (fault)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
  }
}
