// Describes one export.
import type { Addresses } from "./addresses.js";
import { firstSentence } from "./comments.js";
import { blocks, code, link, prose, table } from "./markdown.js";
import type { Entry, Member, Module, Parameter } from "./model.js";

/** A type with more fields starts folded, so that a page of types can be skimmed. */
const FOLD_ABOVE = 2;

const covers = (a: Parameter, b: Parameter) =>
  b.options.every(({ name }) => a.options.some((option) => option.name === name));

/** Writes about the exports of one module, whose names come first when text is linked. */
export function createWriter(module: Module, addresses: Addresses) {
  /** A lower-case word such as `from` or `call` is more often an option than a function. */
  const isName = (word: string) => /[A-Z]|^ethin|^multicall$/.test(word);
  const text = (markdown: string, self?: string) =>
    prose(markdown, (word) =>
      word !== self && isName(word) ? addresses.find(word, module) : undefined,
    );

  const type = (written: string) =>
    written
      .replaceAll("<", "&lt;")
      .replaceAll("`", "\\`")
      .replace(/\b[A-Z]\w+/g, (name) => {
        const address = addresses.find(name, module);
        return address ? `[${name}](${address})` : name;
      });

  function members(list: readonly Member[], self: string, heading?: string) {
    const rows = list.map(({ name, optional, type: written, description }) => {
      const [label, shown] = [code(name + (optional ? "?" : "")), type(written)];
      const small = shown && `<small>${shown}</small>`;
      // A field such as `blockHash` needs no words, and its type takes their place.
      return description ? [label + small, text(description, self)] : [label, small];
    });
    return table(["Name", "Description"], rows, heading);
  }

  /** What a function or a constructor takes. `title` marks each part. */
  function inputs({ name, calls, parameters }: Entry, title: (words: string) => string) {
    const all = parameters.filter(({ options }) => options.length > 0);
    // Two parameters of different overloads can take the same options. They are listed once.
    const distinct = all.filter((one, i) => !all.slice(0, i).some((other) => covers(other, one)));
    return blocks(
      `<p class="calls">${calls.map((call) => `<code>${call}</code>`).join("")}</p>`,
      members(parameters, name),
      ...distinct.map((one) =>
        members(
          one.options,
          name,
          title(one.name === "options" ? "Options" : `Fields of ${code(one.name)}`),
        ),
      ),
    );
  }

  /** Everything below an export's title. A page gives its parts headings, and a section does not. */
  function body(entry: Entry, isPage: boolean): string {
    const { name, kind, calls, returns, throws, definition } = entry;
    const title = (words: string) => (isPage ? `## ${words}` : `**${words}**`);
    const part = (words: string, content: string) =>
      title(words) + (isPage ? "\n\n" : ": ") + content;
    const isCalled = calls.length > 0;
    const fields = members(entry.members, name, isCalled ? title("Members") : "");
    const isFolded = kind === "type" && entry.members.length > FOLD_ABOVE;
    const relation = kind === "error" ? "extends" : "=";
    return blocks(
      text(entry.description, name),
      ...entry.examples,
      definition && `<small class="definition">${relation} ${type(definition)}</small>`,
      isCalled && blocks(isPage && title("Parameters"), inputs(entry, title)),
      returns && part("Returns", blocks(text(returns), result(entry))),
      throws.length > 0 && part("Throws", blocks(...throws.map((line) => text(line, name)))),
      isFolded ? `::: details ${entry.members.length} fields\n${fields}\n:::` : fields,
      // The functions that a constructor of the root carries are listed by its page.
      kind !== "function" && members(entry.statics, name, isCalled ? title("Static members") : ""),
    );
  }

  /** Points to the fields of a result whose type has a description of its own. */
  function result({ resultType }: Entry): string | undefined {
    const names = new Set(resultType.match(/\w+/g));
    const links = module.entries
      .filter(({ name, kind, members }) => kind === "type" && names.has(name) && members.length > 0)
      .map((entry) => link(entry.name, addresses.of(entry)));
    return links.length > 0 ? `See ${links.join(" and ")} for its members.` : undefined;
  }

  return {
    text,
    /** An export as a page of its own. */
    page: (entry: Entry) => body(entry, true),
    /** An export among others. */
    section: (entry: Entry) => blocks(`## ${entry.name} {#${entry.name}}`, body(entry, false)),
    /** A row that leads to an export. */
    row: (entry: Entry) => [
      link(entry.name, addresses.of(entry)),
      text(firstSentence(entry.description), entry.name),
    ],
  };
}
