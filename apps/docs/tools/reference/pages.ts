// Lays out the pages of one import.
import { type Addresses, moduleAddress, SHARED_PAGES, sharedPage } from "./addresses.js";
import { firstSentence, toOneLine } from "./comments.js";
import { layoutOf, purposeOf } from "./contents.js";
import { blocks, code, link, table } from "./markdown.js";
import type { Entry, Kind, Module } from "./model.js";
import { createWriter } from "./sections.js";

export interface Page {
  readonly address: string;
  readonly title: string;
  readonly text: string;
}

const ORDER: readonly Kind[] = ["function", "class", "value", "namespace", "error", "type"];
const byName = (a: Entry, b: Entry) => a.name.localeCompare(b.name, "en");
const anchored = (name: string, text: string) => `<span id="${name}">${code(text)}</span>`;

const BUILDERS = `A builder checks its arguments and returns \`{ method, params }\`, which any provider's \`request\` takes. It throws an \`InvalidFieldError\` for a wrong argument. The result is typed, and comes as the node writes it, with numbers in hex.

\`\`\`ts
import { Eth, http } from "ethin/jsonrpc";

const provider = http("http://127.0.0.1:8545");
const height = await provider.request(Eth.BlockNumberRequest()); // "0x10"
\`\`\``;

const INTERNAL =
  "The other parts of ethin are built from this module. An application does not need it.";

/** The import's own page, and after it any others. */
export function writePages(module: Module, all: readonly Module[], addresses: Addresses): Page[] {
  const { specifier } = module;
  const write = createWriter(module, addresses);
  const entries = ORDER.flatMap((kind) => module.entries.filter((entry) => entry.kind === kind));
  const own = entries.filter((entry) => addresses.isHome(module, entry));
  const ofKind = (...kinds: Kind[]) => own.filter(({ kind }) => kinds.includes(kind));
  const page = (address: string, title: string, ...parts: string[]) => ({
    address,
    title,
    text: `${blocks(`# ${title}`, ...parts)}\n`,
  });

  function front(...parts: string[]): Page {
    const others = entries.filter((entry) => !own.includes(entry));
    const links = others.map((entry) => link(entry.name, addresses.of(entry))).join(", ");
    const also = links && `## Also exported\n\n${links}.`;
    return page(moduleAddress(specifier), specifier, purposeOf(specifier), ...parts, also);
  }

  /** A constructor of the root carries the functions of the import with the same name. */
  function carried({ name, kind, statics }: Entry): string {
    const twin = all.find((other) => other.specifier === `${specifier}/${name}`);
    if (!twin || kind !== "function" || statics.length === 0) return "";
    const rows = twin.entries
      .filter((entry) => statics.some((member) => member.name.split("(")[0] === entry.name))
      .map((entry) => [
        link(`${name}.${entry.name}`, addresses.of(entry)),
        write.text(
          firstSentence(entry.description) || purposeOf(`${twin.specifier}/${entry.name}`),
        ),
      ]);
    return table(["Function", "Description"], rows, "## Functions");
  }

  function builders(): Page {
    const rows = ofKind("function").map(({ name, calls, resultType, description }) => [
      `${anchored(name, calls.join(" "))}<small>${/"(\w+)"\s*>$/.exec(resultType)?.[1] ?? ""}</small>`,
      write.text(toOneLine(description)),
    ]);
    const list = table(["Builder and method", "Description"], rows);
    return front(write.text(BUILDERS), list, ...ofKind("type").map(write.section));
  }

  function internal(): Page {
    const rows = own.map(({ name, description }) => [
      anchored(name, name),
      write.text(toOneLine(description), name),
    ]);
    return front(INTERNAL, table(["Export", "Description"], rows));
  }

  function spread(): Page[] {
    const from = `From ${link(specifier, moduleAddress(specifier))}.`;
    const called = ofKind("function", "class").sort(byName);
    const shared = Object.entries(SHARED_PAGES).flatMap(([kind, title]) => {
      const group = kind === "value" ? ofKind("value", "namespace") : ofKind(kind as Kind);
      return group.length > 0 ? [{ title, group: group.sort(byName) }] : [];
    });
    const names = (group: Entry[]) => group.map((entry) => write.row(entry)[0]).join(", ");
    return [
      front(
        table(["Name", "Description"], called.map(write.row)),
        ...shared.map(({ title, group }) => `## ${title}\n\n${names(group)}.`),
      ),
      ...called.map((entry) =>
        page(
          addresses.of(entry),
          entry.name,
          `<small class="from">${from}</small>`,
          write.page(entry),
          carried(entry),
        ),
      ),
      ...shared.map(({ title, group }) =>
        page(sharedPage(specifier, title), title, from, ...group.map(write.section)),
      ),
    ];
  }

  const layout = layoutOf(specifier);
  if (layout === "pages") return spread();
  if (layout === "sections") return [front(...own.map(write.section))];
  return [layout === "builders" ? builders() : internal()];
}
