// Reads TSDoc comments.
import ts from "typescript";

export interface Comment {
  readonly description: string;
  readonly examples: readonly string[];
  /** Pairs of a parameter's name and its description. */
  readonly parameters: readonly (readonly [string, string])[];
  readonly returns: string;
  readonly throws: readonly string[];
}

/** The pages link every name in backticks, so `{@link name}` needs no form of its own. */
const unlink = (text: string) => text.replace(/\{@link\s+([^\s}]+)\s*\}/g, "`$1`").trim();

export const toOneLine = (text: string) => text.replace(/\s*\n\s*/g, " ");

export function firstSentence(text: string): string {
  const line = toOneLine(text);
  return /^.*?\.(?= [A-Z`]|$)/.exec(line)?.[0] ?? line;
}

/**
 * The comment on one declaration. A symbol's comment would not do: `Address` is both a type and a
 * value, and the compiler joins their two comments.
 */
export function readComment(declaration: ts.Node): Comment {
  const raw = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc)?.getText() ?? "";
  const text = unlink(raw.replace(/^\/\*\*|\*\/$/g, "").replace(/^[ \t]*\* ?/gm, ""));
  const [description = "", ...blocks] = `\n${text}`.split(/\n@(?=\w)/);
  const tagged = (tag: string) =>
    blocks.filter((block) => block.startsWith(tag)).map((block) => block.slice(tag.length).trim());
  return {
    description: description.trim(),
    examples: tagged("example"),
    parameters: tagged("param").map((block) => {
      const [, name = "", rest = ""] = /^(\S+)\s*(?:- )?(.*)$/.exec(toOneLine(block)) ?? [];
      return [name, rest];
    }),
    returns: tagged("returns").join(" "),
    throws: tagged("throws"),
  };
}

/** The description of a property: its own, or else the one that it inherits. */
export function describeSymbol(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const own = symbol.declarations?.map(readComment).find(({ description }) => description);
  const inherited = () => unlink(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
  return toOneLine(own?.description ?? inherited());
}
