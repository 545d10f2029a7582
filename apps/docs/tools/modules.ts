import { listEntryPoints } from "../../../scripts/sources.mjs";

/** Each public import, with its source file and the address of its page in the API reference. */
export function listModules() {
  return listEntryPoints()
    .map((entry) => ({ ...entry, link: `/api/${entry.specifier}` }))
    .sort((a, b) => (a.specifier < b.specifier ? -1 : 1));
}
