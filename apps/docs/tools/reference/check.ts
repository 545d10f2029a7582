// Finds what the TSDoc of the public API leaves unsaid.
import { layoutOf } from "./contents.js";
import type { Entry, Member, Module } from "./model.js";

/** An option that may be left out must say what happens then, unless it is another name for one. */
const SAYS_DEFAULT = /\bdefault|\bunless\b|\bwithout (it|one|them)\b|\bviem's name\b/i;

/** A signal and a listener have no default but their absence. */
const NEEDS_NO_DEFAULT = /(^|\.)(signal|on[A-Z]\w*)$/;

function checkOption({ name, optional, description }: Member): string[] {
  if (!description) return [`the option ${name} has no description`];
  const isSettled = !optional || NEEDS_NO_DEFAULT.test(name) || SAYS_DEFAULT.test(description);
  return isSettled ? [] : [`the option ${name} names no default`];
}

const undescribed = (members: readonly Member[], what: string) =>
  members.filter(({ description }) => !description).map(({ name }) => `${name} has no ${what}`);

function checkEntry(entry: Entry, isTabled: boolean): string[] {
  const { kind, description, examples, parameters, returns, members, statics } = entry;
  if (kind === "namespace" || kind === "type") return [];
  const problems = description ? [] : ["it has no description"];
  if (isTabled || kind === "error" || kind === "value") return problems;
  if (kind === "function" && examples.length === 0) problems.push("it has no @example");
  if (returns === "") problems.push("it has no @returns");
  return [
    ...problems,
    // The options of a class speak for its constructor's parameter.
    ...undescribed(kind === "class" ? parameters.filter(isPlain) : parameters, "@param"),
    ...parameters.flatMap(({ options }) => options.flatMap(checkOption)),
    ...undescribed(kind === "class" ? [...members, ...statics] : members, "description"),
  ];
}

const isPlain = ({ options }: Entry["parameters"][number]) => options.length === 0;

const isForApplications = ({ specifier }: Module) => layoutOf(specifier) !== "internal";

/** Each gap, as `file:line: name: what is missing`. */
export function findGaps(modules: readonly Module[]): string[] {
  const gaps = modules
    .filter(isForApplications)
    .flatMap(({ specifier, entries }) =>
      entries.flatMap((entry) =>
        checkEntry(entry, layoutOf(specifier) === "builders").map(
          (problem) => `${entry.source}: ${entry.name}: ${problem}`,
        ),
      ),
    );
  return [...new Set(gaps)];
}
