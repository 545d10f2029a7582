import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { vectorsDirectory } from "./vectors.js";

/** The full path of a program on `PATH`. */
export function findProgram(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function findChromium(): string | undefined {
  return process.env.ETHIN_CHROMIUM ?? findProgram("chromium", "chromium-browser");
}

/** The pinned version of geth. Another one counts as none on `PATH`, and is an error in `ETHIN_GETH`. */
export function findGeth(): string | undefined {
  const program = process.env.ETHIN_GETH ?? findProgram("geth", "geth.exe");
  if (program === undefined) return undefined;
  const pinned = readFileSync(new URL("../geth-version", import.meta.url), "utf8").trim();
  const { stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
  const version = /^geth\S* version ([\d.]+)/.exec(stdout ?? "")?.[1];
  if (version === pinned) return program;
  if (process.env.ETHIN_GETH === undefined) return undefined;
  const found = version ? `geth ${version}` : "no geth";
  throw new Error(`ETHIN_GETH must name geth ${pinned}, but ${program} is ${found}.`);
}

const finders = {
  vectors: vectorsDirectory,
  chromium: findChromium,
  geth: findGeth,
  redis: () => findProgram("redis-server"),
};

/**
 * For `describe.skipIf(missing("redis"))`. Under `CI=true` it throws instead, so nothing is skipped
 * there. vitest still runs the body of a skipped `describe`: read vectors inside tests or hooks.
 */
export function missing(requirement: keyof typeof finders): boolean {
  if (finders[requirement]() !== undefined) return false;
  if (process.env.CI !== "true") return true;
  throw new Error(`These tests need ${requirement}, which CI must provide: see CONTRIBUTING.md.`);
}
