// Runs a TypeScript program against the built `ethin` package, installing and building first.
import "./setup.mjs";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { root, runTool } from "./workspace.mjs";

runTool("tsup --silent", { ETHIN_BUILD: "js" });

const [program, ...args] = process.argv.slice(2);
const loader = import.meta.resolve("tsx");
const child = spawn(process.execPath, ["--import", loader, join(root, program), ...args], {
  // npm moves to the package root; file arguments are relative to where the user stood.
  cwd: process.env.INIT_CWD ?? process.cwd(),
  stdio: "inherit",
  // The base config has no `paths`, so `ethin` resolves to `dist` as it does for users.
  env: { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.base.json") },
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
