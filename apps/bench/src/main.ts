// `npm run bench [suite …]`: each suite runs in a process of its own, so none warms or litters another.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = new URL("./suites/", import.meta.url);
const suites = readdirSync(folder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const suite of requested.length > 0 ? requested : suites) {
  const file = fileURLToPath(new URL(`${suite}.ts`, folder));
  const args = [...process.execArgv, "--expose-gc", file];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
