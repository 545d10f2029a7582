// The command among pipes, loaded by Node itself: tsx finds packages in another way.
import { execFile } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { useChain } from "@ethin/testkit/suite";
import { build } from "esbuild";
import { expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { rowsOf, scratch } from "./command.js";

const inPackage = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const path = scratch();
const node = await useChain("anvil");
const holders = node.accounts.slice(0, 2);
await writeWorkbook(holders.map((holder) => [holder])).toFile(path("book.xlsx"));

// Behind a link, as pnpm installs it, the reader finds its own packages only by its real path.
symlinkSync(inPackage("node_modules"), path("node_modules"));
await build({
  entryPoints: [inPackage("src/bin.ts")],
  outfile: path("ethin.mjs"),
  tsconfig: inPackage("../../tsconfig.json"),
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["read-excel-file", "fflate"],
});

function shell(line) {
  const script = `ethin() { "$0" ethin.mjs "$@" --rpc ${node.url}; }; ${line}`;
  const args = ["-o", "pipefail", "-c", script, process.execPath];
  return promisify(execFile)("bash", args, { cwd: path("") });
}

it.each([
  "--holders book.xlsx | cat > out.csv",
  "--holders - < <(cat book.xlsx) > out.csv",
  "--holders /dev/stdin --out out.csv < <(cat book.xlsx)",
  "--holders <(cat book.xlsx) --out out.csv",
])("reads a workbook with %s", async (rest) => {
  const out = path("out.csv", "");
  await shell(`ethin scan --tokens native ${rest}`);
  expect(rowsOf(readFileSync(out)).map(({ holder }) => holder.toLowerCase())).toEqual(holders);
});

// The precompile at 0x04 gives its calldata back.
const ECHO = `ethin call 0x${"4".padStart(40, "0")} "f(uint a, uint b)(bytes32)"`;

it("reads the columns of a pipe row by row", async () => {
  const { stdout } = await shell(`echo $'a,b\\n1,2\\n3,4' | ${ECHO} @-:a @/dev/stdin:b`);
  expect(rowsOf(stdout).map(({ a, b }) => a + b)).toEqual(["12", "34"]);
});

it.each(["@/dev/stdin @/dev/stdin", "@-:a @-:a"])("does not read a pipe twice: %s", (lists) =>
  expect(shell(`${ECHO} ${lists} < <(echo $'a,b\\n1,2')`)).rejects.toThrow("Only one list"),
);
