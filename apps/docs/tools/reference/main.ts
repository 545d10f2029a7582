// Writes the API reference into `api/`, from the TSDoc of every public import.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listEntryPoints } from "../../../../scripts/sources.mjs";
import { root } from "../../../../scripts/workspace.mjs";
import { readApi } from "./read.js";
import { writeReference } from "./write.js";

const site = join(root, "apps/docs");
const { pages, sidebars } = writeReference(readApi(listEntryPoints()));

rmSync(join(site, "api"), { recursive: true, force: true });
for (const { address, text } of pages) {
  const file = join(site, `${address}.md`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `---\npageClass: reference\n---\n\n${text}`);
}
writeFileSync(join(site, "api/sidebars.json"), JSON.stringify(sidebars));
