// Runs a program against the built `ethin` package, installing and building first.
import "./setup.mjs";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, runTool } from "./workspace.mjs";

/** `program` is a TypeScript or JavaScript file, relative to the repository's root. */
export function launch(program, args) {
  runTool("tsup --silent", { ETHIN_BUILD: "js" });
  const loader = program.endsWith(".ts") ? ["--import", import.meta.resolve("tsx")] : [];
  const child = spawn(process.execPath, [...loader, join(root, program), ...args], {
    // npm moves to the package root; file arguments are relative to where the user stood.
    cwd: process.env.INIT_CWD ?? process.cwd(),
    stdio: "inherit",
    // The base config has no `paths`, so `ethin` resolves to `dist` as it does for users.
    env: { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.base.json") },
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
}

const [, script, program, ...args] = process.argv;
if (script === fileURLToPath(import.meta.url)) launch(program, args);
