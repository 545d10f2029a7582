// Fails when a package's source or manifest reaches outside the layers it may use.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { listImportedNames, listImports } from "./compiler.mjs";
import { listPackages, listSources, root } from "./workspace.mjs";

const ethin = (...names) => names.map((name) => `@ethin/${name}`);

const belowContract = ethin("primitives", "utils", "abi", "jsonrpc", "compress", "query");

const mayImport = {
  primitives: ["@noble/hashes"],
  utils: [],
  "url-options": [],
  "ai-wire": ["ai"],
  abi: [...ethin("primitives"), "abitype"],
  compress: ethin("primitives", "jsonrpc"),
  jsonrpc: ethin("primitives", "utils"),
  query: ethin("primitives", "utils", "abi", "jsonrpc", "compress"),
  contract: [...belowContract, "micro-eth-signer"],
  effect: [...belowContract, ...ethin("contract"), "effect"],
  cli: [...belowContract, ...ethin("contract"), "node:", "csv-parse", "read-excel-file"],
};

/** Libraries that only one subpath may load, with the files that make up that subpath. */
const confined = { "micro-eth-signer": /^signer(\.ts$|[/\\])/ };

/** All that compress may take from jsonrpc. */
const readsErrors = ["classifyFailure", "isInvalidJump", "FailureKind"];

/** Why `file`, relative to the source folder of package `name`, may not import `names` from `specifier`. */
export function findViolation(name, file, specifier, names = ["*"]) {
  if (specifier.startsWith(".")) {
    const leaves = relative("/src", resolve("/src", dirname(file), specifier)).startsWith("..");
    return leaves ? "it leaves the package's source" : undefined;
  }
  const library = /^node:|^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
  if (!mayImport[name]?.includes(library)) return `${name} may not depend on ${library}`;
  if (confined[library]?.test(file) === false) return `${library} belongs to one subpath`;
  if (name === "compress" && library === "@ethin/jsonrpc") {
    const isAllowed = specifier === library && names.every((each) => readsErrors.includes(each));
    if (!isAllowed) return "compress may take from jsonrpc only what reads a node's error";
  }
  return undefined;
}

function* violations() {
  for (const { name, directory, manifest } of listPackages()) {
    for (const library of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (!mayImport[name]?.includes(library)) yield `${manifest.name} declares ${library}`;
    }
    const source = join(directory, "src");
    for (const file of listSources(source)) {
      for (const found of listImports(readFileSync(file, "utf8"))) {
        const { text } = found;
        const reason = findViolation(name, relative(source, file), text, listImportedNames(found));
        if (reason) yield `${relative(root, file)} imports "${text}": ${reason}`;
      }
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const found = [...violations()];
  console.log(found.length > 0 ? found.join("\n") : "Layering holds.");
  process.exitCode = found.length > 0 ? 1 : 0;
}
