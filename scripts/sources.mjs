// Where the source of each public import is, for tools that work without a build.
import { join } from "node:path";
import { listPackages, readManifest, root } from "./workspace.mjs";

/** Each import that a manifest offers, with its file relative to the source folder unless mapped. */
export function listExports(manifest, toSource = (file) => file) {
  return Object.entries(manifest.exports)
    .filter(([subpath]) => !subpath.endsWith(".json"))
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      file: toSource(target.default.replace(/^\.\/dist\/(.*)\.js$/, "$1.ts")),
    }));
}

/** The files of a package's source folder that are loaded from outside it. */
export function listOwnEntryPoints(manifest) {
  const files = listExports(manifest).map(({ file }) => file);
  return manifest.bin ? [...files, "bin.ts"] : files;
}

/**
 * `ethin` and each of its subpaths.
 * @returns {{ specifier: string, file: string }[]}
 */
export function listEntryPoints() {
  const packages = listPackages();
  return listExports(readManifest(root), (file) => {
    const owner = packages.find(({ name }) => file.startsWith(`${name}/`));
    return owner
      ? join(owner.directory, "src", file.slice(owner.name.length + 1))
      : join(root, "src", file);
  });
}

/** Vite aliases that point `ethin/…` and `@ethin/…` at their source. */
export function sourceAliases() {
  const scoped = listPackages().flatMap(({ manifest, directory }) =>
    listExports(manifest, (file) => join(directory, "src", file)),
  );
  return [...listEntryPoints(), ...scoped].map(({ specifier, file }) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: file,
  }));
}
