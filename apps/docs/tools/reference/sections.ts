// Describes one export.
import type { Addresses } from "./addresses.js";
import { firstSentence } from "./comments.js";
import { blocks, code, link, prose, table } from "./markdown.js";
import type { Entry, Member, Module, Parameter } from "./model.js";

/** A type with more fields starts folded, so that a page of types can be skimmed. */
const FOLD_ABOVE = 3;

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

  function members(heading: string, noun: string, list: readonly Member[], self: string) {
    const rows = list.map((member) => [
      code(member.name + (member.optional ? "?" : "")) +
        (member.type && `<small>${type(member.type)}</small>`),
      text(member.description, self),
    ]);
    return table([noun, "Description"], rows, heading);
  }

  /** Two parameters can take the same options, in different overloads. They are listed once. */
  function withOptions(parameters: readonly Parameter[]) {
    const all = parameters.filter(({ options }) => options.length > 0);
    const covers = (a: Parameter, b: Parameter) =>
      b.options.every(({ name }) => a.options.some((option) => option.name === name));
    return all.filter((one, i) => !all.slice(0, i).some((earlier) => covers(earlier, one)));
  }

  /** Everything below an export's title. `heading` marks each of its parts. */
  function body(entry: Entry, heading: (title: string) => string): string {
    const { name, kind, calls, parameters, returns, throws, definition } = entry;
    const isCalled = calls.length > 0;
    const isConstructor = kind === "function" && entry.statics.length > 0;
    const [noun, title] = isCalled ? ["Method or field", "Members"] : ["Field", ""];
    const fields = members(title && heading(title), noun, entry.members, name);
    return blocks(
      text(entry.description, name),
      ...entry.examples,
      definition &&
        `<small class="definition">${kind === "error" ? "extends" : "="} ${type(definition)}</small>`,
      isCalled && heading("Parameters"),
      isCalled && `<p class="calls">${calls.map((call) => `<code>${call}</code>`).join("")}</p>`,
      members("", "Parameter", parameters, name),
      ...withOptions(parameters).map((parameter) => {
        const title =
          parameter.name === "options" ? "Options" : `Fields of ${code(parameter.name)}`;
        return members(heading(title), "Name", parameter.options, name);
      }),
      returns && blocks(heading("Returns"), text(returns), result(entry)),
      throws.length > 0 && blocks(heading("Throws"), ...throws.map((line) => text(line, name))),
      kind === "type" && entry.members.length > FOLD_ABOVE
        ? `::: details ${entry.members.length} fields\n${fields}\n:::`
        : fields,
      !isConstructor && members(title && heading("Static members"), "Member", entry.statics, name),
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
    page: (entry: Entry) => body(entry, (title) => `## ${title}`),
    /** An export among others. */
    section: (entry: Entry) =>
      blocks(
        `## ${entry.name} {#${entry.name}}`,
        body(entry, (title) => `<p class="part">${title.replaceAll("`", "")}</p>`),
      ),
    /** A row that leads to an export. */
    row: (entry: Entry) => [
      link(entry.name, addresses.of(entry)),
      text(firstSentence(entry.description), entry.name),
    ],
  };
}
