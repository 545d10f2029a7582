// One output file for each source file. A bundle would turn `export * as Eth` into an object built
// at import time, and would take from bundlers the chance to drop whole files.
import { dirname, join, relative, resolve, sep } from "node:path";
import { listSources, readManifest } from "../workspace.mjs";

const toPosix = (path) => path.split(sep).join("/");

/**
 * tsup options for the package in `directory`.
 * `sources` maps each folder of `dist` ("." included) to the source folder that fills it.
 */
export function moduleBuild(directory, sources) {
  const entry = {};
  for (const [output, source] of Object.entries(sources)) {
    for (const file of listSources(source)) {
      entry[toPosix(join(output, relative(source, file))).slice(0, -".ts".length)] = file;
    }
  }
  const publicEntry = Object.values(readManifest(directory).exports)
    .map((target) => target.default?.slice("./dist/".length, -".js".length))
    .filter((name) => name in entry)
    .map((name) => [name, entry[name]]);
  const javascriptOnly = process.env.ETHIN_BUILD === "js";
  return {
    entry,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    splitting: false,
    clean: !javascriptOnly,
    dts: !javascriptOnly && { entry: Object.fromEntries(publicEntry) },
    esbuildPlugins: [keepImports(entry)],
    // tsup's own resolver would leave `@ethin/*` imports as they are before ours sees them.
    noExternal: [/./],
  };
}

function keepImports(entry) {
  const outputs = new Map(Object.entries(entry).map(([name, file]) => [resolve(file), name]));
  return {
    name: "keep-imports",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
        if (kind === "entry-point") return undefined;
        const [, folder, subpath = "index"] = /^@ethin\/([^/]+)(?:\/(.+))?$/.exec(path) ?? [];
        const sibling = `${folder}/${subpath}`;
        if (!(sibling in entry)) return { path, external: true };
        const target = toPosix(relative(dirname(outputs.get(importer)), sibling));
        return { path: `${target.startsWith(".") ? "" : "./"}${target}.js`, external: true };
      });
    },
  };
}
