// Installs the workspace with the pinned pnpm, unless it already matches the lockfile.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root, runTool } from "./workspace.mjs";

const wanted = join(root, "pnpm-lock.yaml");
const installed = join(root, "node_modules", ".pnpm", "lock.yaml");

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  const { packageManager } = readManifest(root);
  runTool(`npx -y ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`);
}
