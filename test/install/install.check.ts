// `npm run test:install`: installs the built packages as users do, outside the checkout, and runs them.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { deployBalances } from "../../packages/testkit/src/balances.js";
import { startAnvil } from "../../packages/testkit/src/node.js";
import { listExports } from "../../scripts/sources.mjs";
import { listPackages, readManifest, root } from "../../scripts/workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ethin-install-"));
const node = await startAnvil();
const { tokens, holders, minted } = await deployBalances(node, 1, 100);
afterAll(() => node.stop().then(() => rmSync(scratch, { recursive: true })));

/** Without what `npm run` adds, so that no tool or setting of this checkout leaks in. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(registry|cache))|^NODE_PATH$/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const tool = (name) => join(root, "node_modules/.bin", name);

async function pack(directory) {
  const output = await run(
    directory,
    "npm",
    "pack",
    "--ignore-scripts",
    "--pack-destination",
    scratch,
  );
  return join(scratch, output.trim());
}

const packages = listPackages();
const rootTarball = await pack(root);
const tarballs = await Promise.all(packages.map(({ directory }) => pack(directory)));

const subpathsOf = (manifest) => listExports(manifest).map(({ specifier }) => specifier);

const SIGNING = /^ethin\/(?=Authorization|PersonalMessage|Rlp|Signature|Transaction|TypedData)/;

/** The name that a subpath of `ethin` has among the `@ethin/*` packages. */
const toScoped = (path) =>
  path
    .replace(/^ethin\/Abi/, "@ethin/abi")
    .replace(SIGNING, "@ethin/signing/")
    .replace(/^ethin\/(?=[A-Z])/, "@ethin/primitives/")
    .replace(/^ethin/, "@ethin");

describe.each([
  ["the tarball", [rootTarball], [readManifest(root)], (path) => path],
  ["a git URL", [`git+${pathToFileURL(root)}`], [readManifest(root)], (path) => path],
  ["the @ethin tarballs", tarballs, packages.map(({ manifest }) => manifest), toScoped],
])("installed from %s", (name, specifiers, manifests, rename) => {
  const folder = join(scratch, name.replace(/\W+/g, "-"));
  const subpaths = manifests.flatMap(subpathsOf);
  const peerless = subpaths.filter(
    (path) => !/\/(zod|effect|ai-wire|viem|react(?!\/store))\b/.test(path),
  );
  const importAll = (paths) =>
    paths.map((path, i) => `export * as m${i} from "${path}";\n`).join("");
  const write = (file, text) => writeFileSync(join(folder, file), text);
  const { devDependencies: versions } = readManifest(root);
  const install = (...args) => run(folder, "npm", "install", "--prefer-offline", ...args);
  const typeCheck = (module, resolution, ...rest) =>
    run(
      folder,
      tool("tsc"),
      "--strict",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
      ...rest,
    );

  beforeAll(async () => {
    mkdirSync(folder);
    write("package.json", '{ "private": true }');
    await install(...specifiers, `@types/node@${versions["@types/node"]}`);
    const program = readFileSync(new URL("./consumer.mts", import.meta.url), "utf8");
    write("consumer.mts", program.replace(/(?<=")ethin\/[\w/]+/g, rename));
    write("all.mts", importAll(peerless));
  });

  it.each([
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ])("has types under %s with %s resolution", (module, resolution) =>
    expect(typeCheck(module, resolution, "consumer.mts", "all.mts")).resolves.toBe(""),
  );

  it("runs a compressed multicall", async () => {
    const { balances, bytesSent } = JSON.parse(
      await run(folder, "node", "consumer.mjs", node.url, tokens[0], ...holders),
    );
    expect(balances).toEqual(minted.map(String));
    // Plainly, each call is 448 hex digits.
    expect(bytesSent).toBeLessThan(holders.length * 100);
  });

  it("has the ethin command, which reads a workbook", async () => {
    const ethin = (...args) => run(folder, "npx", "--no-install", "ethin", ...args);
    expect(await ethin("--help")).toContain("probe");
    expect(await ethin("--version")).toBe(`${readManifest(root).version}\n`);

    await writeWorkbook(holders.map((holder) => [holder])).toFile(join(folder, "holders.xlsx"));
    const lists = ["--tokens", tokens[0], "--holders", "holders.xlsx"];
    const rows = JSON.parse(await ethin("scan", "--rpc", node.url, ...lists, "--json"));
    expect(rows.map(({ balance }) => balance)).toEqual(minted.map(String));
  });

  it("loads by import and by require, without the optional peers", async () => {
    expect(
      readdirSync(join(folder, "node_modules")).filter((each) =>
        /^(zod|effect|ai|viem|react)$/.test(each),
      ),
    ).toEqual([]);
    write("all.cjs", peerless.map((path) => `require("${path}");\n`).join(""));
    await run(folder, "node", "all.mjs");
    await run(folder, "node", "all.cjs");
  });

  it("loads the rest once the optional peers are there", async () => {
    const peers = Object.keys(readManifest(root).peerDependencies);
    await install(...peers.map((peer) => `${peer}@${versions[peer]}`));
    write("peers.mts", importAll(subpaths.filter((path) => !peerless.includes(path))));
    await typeCheck("nodenext", "nodenext", "--skipLibCheck", "peers.mts");
    expect(await run(folder, "node", "peers.mjs")).toBe("");
  });
});

describe.each([rootTarball, ...tarballs].map((file) => [file.slice(scratch.length + 1), file]))(
  "%s",
  (_, file) => {
    it("passes publint", () =>
      expect(run(scratch, tool("publint"), "run", "--strict", file)).resolves.toContain(
        "All good",
      ));
    it("passes attw", () =>
      expect(run(scratch, tool("attw"), "--profile", "esm-only", file)).resolves.toContain(
        "node16 (from ESM)",
      ));
  },
);
