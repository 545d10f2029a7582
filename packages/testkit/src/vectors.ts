import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";

/** The folder of public test data that `ETHIN_VECTORS` names, if there is one. */
export function vectorsDirectory(): string | undefined {
  const directory = process.env.ETHIN_VECTORS;
  return directory && existsSync(directory) ? resolve(directory) : undefined;
}

export function vectorPath(file: string): string {
  const directory = vectorsDirectory();
  if (!directory) throw new Error("Set ETHIN_VECTORS to the folder of public test data.");
  return join(directory, file);
}

/** Parses a `.json` or `.jsonl` file of the test data, gzipped or not. */
export function readVectors<Data>(file: string): Data {
  const bytes = readFileSync(vectorPath(file));
  const text = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trim();
  return JSON.parse(file.includes(".jsonl") ? `[${text.replaceAll("\n", ",")}]` : text);
}
