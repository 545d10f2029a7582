// Where each export is described.
import { IMPORTS, layoutOf } from "./contents.js";
import type { Entry, Module } from "./model.js";

export const moduleAddress = (specifier: string) => `/api/${specifier}`;

/** The pages that the exports of one kind share. */
export const SHARED_PAGES = { value: "Values", error: "Errors", type: "Types" } as const;

/** The value `Address` of `ethin` must not take the file of the import `ethin/Address`. */
const folderOf = (specifier: string) =>
  specifier === "ethin" ? "/api/root" : moduleAddress(specifier);

export const sharedPage = (specifier: string, title: string) =>
  `${folderOf(specifier)}/all-${title.toLowerCase()}`;

function addressOf(specifier: string, { name, kind }: Entry): string {
  if (layoutOf(specifier) !== "pages") return `${moduleAddress(specifier)}#${name}`;
  if (kind === "function" || kind === "class") return `${folderOf(specifier)}/${name}`;
  return `${sharedPage(specifier, SHARED_PAGES[kind === "namespace" ? "value" : kind])}#${name}`;
}

/** What several imports export is described once, under the most specific that applications use. */
function rank({ specifier }: Pick<Module, "specifier">): number {
  if (specifier === "ethin/effect" || specifier in IMPORTS.internal) return 0;
  return specifier.split("/").length;
}

export type Addresses = ReturnType<typeof createAddresses>;

export function createAddresses(modules: readonly Module[]) {
  const homes = new Map(modules.map(({ source, specifier }) => [source, moduleAddress(specifier)]));
  const byName = new Map<string, Set<string>>();
  // A module and its first export can stand on the same line.
  const keyOf = ({ kind, name, source }: Entry) =>
    kind === "namespace" ? source : `${source} ${name}`;
  const of = (entry: Entry) => homes.get(keyOf(entry)) as string;

  for (const { specifier, entries } of [...modules].sort((a, b) => rank(b) - rank(a))) {
    for (const entry of entries) {
      if (!homes.has(keyOf(entry))) homes.set(keyOf(entry), addressOf(specifier, entry));
      // Effect repeats many names, and the root repeats those of the primitives.
      if (rank({ specifier }) < 2) continue;
      byName.set(entry.name, (byName.get(entry.name) ?? new Set()).add(of(entry)));
    }
  }

  return {
    of,
    /** Tells whether the entry is described under this import, and not merely exported by it too. */
    isHome: ({ specifier }: Module, entry: Entry) => of(entry) === addressOf(specifier, entry),
    /** What a name in the text of a module refers to: its own export, or else the only one. */
    find(name: string, { entries }: Module): string | undefined {
      if (modules.some(({ specifier }) => specifier === name)) return moduleAddress(name);
      // `Error` and `Function` mean JavaScript's own, not the namespaces of `ethin/Abi`.
      if (name in globalThis) return undefined;
      const own = entries.find((entry) => entry.name === name);
      if (own) return of(own);
      const [first, second] = byName.get(name) ?? [];
      return second ? undefined : first;
    },
  };
}
