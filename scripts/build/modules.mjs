// One output file for each source file. A bundle would turn `export * as Eth` into an object built
// at import time, and would take from bundlers the chance to drop whole files.
import { join, posix, relative, sep } from "node:path";
import { listSources } from "../workspace.mjs";

/**
 * tsup options for the package in `directory`.
 * `sources` maps each folder of `dist` ("." included) to the source folder that fills it.
 */
export function moduleBuild(directory, sources) {
  /** Each source file's place in `dist`, without an extension. */
  const outputs = new Map();
  for (const [folder, source] of Object.entries(sources)) {
    for (const file of listSources(source)) {
      const output = join(folder, relative(source, file)).slice(0, -".ts".length);
      outputs.set(file, output.replaceAll(sep, "/"));
    }
  }
  const entry = Object.fromEntries([...outputs].map(([file, output]) => [output, file]));

  /** An import of a package that is part of this build becomes a relative one. */
  function relink(specifier, importer) {
    const [, folder, subpath = "index"] = /^@ethin\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
    const sibling = `${folder}/${subpath}`;
    if (!(sibling in entry)) return specifier;
    const path = posix.relative(posix.dirname(outputs.get(importer)), sibling);
    return `${path.startsWith(".") ? "" : "./"}${path}.js`;
  }

  const keepImports = {
    name: "keep-imports",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ kind, path, importer }) =>
        kind === "entry-point" ? undefined : { path: relink(path, importer), external: true },
      );
    },
  };

  const javascriptOnly = process.env.ETHIN_BUILD === "js";
  return {
    entry,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    splitting: false,
    clean: !javascriptOnly,
    esbuildPlugins: [keepImports],
    // tsup's own resolver would leave `@ethin/*` imports as they are before ours sees them.
    noExternal: [/./],
    async onSuccess() {
      if (javascriptOnly) return;
      const { writeDeclarations } = await import("./declarations.mjs");
      writeDeclarations(join(directory, "dist"), outputs, relink);
    },
  };
}
