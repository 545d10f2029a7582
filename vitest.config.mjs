import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { listPackages, readManifest, root } from "./scripts/workspace.mjs";

const packages = listPackages();

/** Points each export of a package at its source, so that tests need no build. */
function sourceAliases(manifest, toSource) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([subpath, target]) => ({
      find: new RegExp(`^${manifest.name}${subpath.slice(1)}$`),
      replacement: toSource(target.default.replace(/^\.\/dist\/(.*)\.js$/, "$1.ts")),
    }));
}

function rootSource(file) {
  const owner = packages.find(({ name }) => file.startsWith(`${name}/`));
  return owner
    ? join(owner.directory, "src", file.slice(owner.name.length + 1))
    : join(root, "src", file);
}

export default defineConfig({
  root,
  resolve: {
    alias: [
      ...sourceAliases(readManifest(root), rootSource),
      ...packages.flatMap(({ manifest, directory }) =>
        sourceAliases(manifest, (file) => join(directory, "src", file)),
      ),
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Generous, because nodes, browsers and solc start slowly on a small machine. No test times code.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
