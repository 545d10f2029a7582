// What the repository's scripts know about the workspace.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

/** The published `@ethin/*` packages. */
export function listPackages() {
  return readdirSync(join(root, "packages"))
    .map((name) => ({ name, directory: join(root, "packages", name) }))
    .map((entry) => ({ ...entry, manifest: readManifest(entry.directory) }))
    .filter(({ manifest }) => !manifest.private);
}

/** Every TypeScript file below a directory. */
export function listSources(directory) {
  return readdirSync(directory, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(directory, file));
}

/** Runs a tool at the root with its output on stderr, and exits if it fails. */
export function runTool(command, env = {}) {
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, PATH, npm_config_loglevel: "warn", ...env },
  });
  if (status === 0) return;
  console.error(`Failed: ${command}`);
  process.exit(status ?? 1);
}
