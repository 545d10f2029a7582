import { existsSync, readFileSync } from "node:fs";

/** The version of the installed package: `@ethin/cli`, or `ethin`, where this file is a folder deeper. */
export function readVersion(): string {
  const manifest = ["../package.json", "../../package.json"]
    .map((path) => new URL(path, import.meta.url))
    .find(existsSync);
  return manifest ? JSON.parse(readFileSync(manifest, "utf8")).version : "unknown";
}
