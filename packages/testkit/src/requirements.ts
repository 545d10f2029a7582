import { existsSync } from "node:fs";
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

const finders = {
  vectors: vectorsDirectory,
  chromium: findChromium,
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
