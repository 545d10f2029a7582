// Writes the index of the reference, grouped by task.
import { type Addresses, moduleAddress } from "./addresses.js";
import { purposeOf } from "./contents.js";
import { blocks, link, table } from "./markdown.js";
import type { Module } from "./model.js";
import type { Page } from "./pages.js";
import { createWriter } from "./sections.js";
import { TASKS } from "./tasks.js";

function parse(item: string) {
  const [specifier = "", names] = item.split(": ");
  return { specifier, names: names?.split(" ") };
}

export function writeOverview(modules: readonly Module[], addresses: Addresses): Page {
  const items = Object.values(TASKS).flat().map(parse);
  const isNamed = (specifier: string, name: string) =>
    items.some((item) => item.specifier === specifier && item.names?.includes(name));

  function rows({ specifier, names }: ReturnType<typeof parse>): string[][] {
    if (!names) return [[link(specifier, moduleAddress(specifier)), purposeOf(specifier)]];
    const module = modules.find((other) => other.specifier === specifier) as Module;
    const called = module.entries.filter(({ calls }) => calls.length > 0);
    const entries = names.flatMap((name) => {
      if (name === "*") return called.filter((entry) => !isNamed(specifier, entry.name));
      const entry = called.find((other) => other.name === name);
      if (!entry) throw new Error(`The index names ${name}, which ${specifier} does not export.`);
      return entry;
    });
    return entries
      .map(createWriter(module, addresses).row)
      .map(([name, description]) => [`${name}<small>${specifier}</small>`, description as string]);
  }

  const absent = modules.find(({ specifier }) => !items.some((i) => i.specifier === specifier));
  if (absent) throw new Error(`Add ${absent.specifier} to apps/docs/tools/reference/tasks.ts.`);

  const sections = Object.entries(TASKS).map(([task, needs]) =>
    table(["Name", "Description"], needs.map(parse).flatMap(rows), `## ${task}`),
  );
  const intro =
    "Find a function by what you want to do, or choose an import in the sidebar. Your editor shows the same text, with the exact types. A name that ends in `?` is optional.";
  const title = "API reference";
  return { address: "/api/index", title, text: `${blocks(`# ${title}`, intro, ...sections)}\n` };
}
