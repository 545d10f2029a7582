// Fails when a package's source or manifest reaches outside the layers it may use, or when
// imports run in a circle between its folders.
import { readFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { findCircles } from "./circles.mjs";
import { listImportedNames, listImports } from "./compiler.mjs";
import { listOwnEntryPoints } from "./sources.mjs";
import { listPackages, listSources, root } from "./workspace.mjs";

const ethin = (...names) => names.map((name) => `@ethin/${name}`);

const base = ethin("primitives", "utils");
const belowContract = [
  ...base,
  ...ethin("abi", "signing", "jsonrpc", "compress", "call", "engine", "query", "events", "wallet"),
];

const mayImport = {
  primitives: ["@noble/hashes"],
  utils: [],
  "url-options": [],
  "ai-wire": ["ai"],
  abi: [...base, "abitype"],
  signing: [...base, ...ethin("abi"), "@noble/curves", "micro-eth-signer"],
  zod: [...base, "zod"],
  jsonrpc: base,
  compress: [...base, ...ethin("jsonrpc")],
  call: [...base, ...ethin("abi", "jsonrpc")],
  engine: [...base, ...ethin("jsonrpc", "compress")],
  query: [...base, ...ethin("abi", "jsonrpc", "compress", "call", "engine")],
  events: [...base, ...ethin("abi", "jsonrpc", "call")],
  wallet: [...base, ...ethin("abi", "signing", "jsonrpc", "call", "compress")],
  contract: belowContract,
  viem: [...belowContract, ...ethin("contract"), "viem"],
  react: [...belowContract, ...ethin("contract"), "react"],
  effect: [...belowContract, ...ethin("contract"), "effect"],
  cli: [
    ...belowContract,
    ...ethin("contract"),
    "node:",
    "@exodus/bytes",
    "csv-parse",
    "fflate",
    "read-excel-file",
  ],
};

/** Libraries that only some files may load, so that a program without those files is spared them. */
const confined = {
  "@noble/curves": /^(values\/recover|internal\/key)\.ts$/,
  "micro-eth-signer": /^values\/encodeRlp\.ts$/,
};

/** All that compress may take from jsonrpc. */
const readsErrors = ["isInvalidJump", "policyFor", "Remedy"];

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
    const isAllowed = names.every((each) => readsErrors.includes(each));
    if (!isAllowed) return "compress may take from jsonrpc only what reads a node's error";
  }
  if (name === "wallet" && library === "@ethin/compress") {
    const isAllowed = specifier === "@ethin/compress/assembler";
    if (!isAllowed) return "wallet may take from compress only the assembler";
  }
  return undefined;
}

function* violations() {
  for (const { name, directory, manifest } of listPackages()) {
    for (const library of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (!mayImport[name]?.includes(library)) yield `${manifest.name} declares ${library}`;
    }
    const source = join(directory, "src");
    const ownImports = [];
    for (const file of listSources(source)) {
      const importer = relative(source, file).replaceAll(sep, "/");
      for (const found of listImports(readFileSync(file, "utf8"))) {
        const { text } = found;
        const reason = findViolation(name, importer, text, listImportedNames(found));
        if (reason) yield `${relative(root, file)} imports "${text}": ${reason}`;
        if (text.startsWith(".")) {
          ownImports.push([importer, posix.join(importer, "..", text.replace(/\.js$/, ".ts"))]);
        }
      }
    }
    for (const circle of findCircles(ownImports, listOwnEntryPoints(manifest))) {
      yield `${manifest.name} has a circle between folders: ${circle}`;
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const found = [...violations()];
  console.log(found.length > 0 ? found.join("\n") : "Layering holds.");
  process.exitCode = found.length > 0 ? 1 : 0;
}
