import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { listPackages, listSources, root } from "../../../scripts/workspace.mjs";

/** A fenced block of TypeScript. `line` is that of its opening fence, from 1. */
export interface Snippet {
  readonly file: string;
  readonly line: number;
  readonly code: string;
}

/** The TypeScript blocks of a Markdown page or, in a `.ts` file, of its TSDoc comments. */
export function extractSnippets(file: string, content: string): Snippet[] {
  const text = file.endsWith(".ts") ? content.replace(/^[ \t]*\* ?/gm, "") : content;
  const fence = /^[ \t>]*(`{3,})(?:ts|typescript)\b.*\r?\n([\s\S]*?)^[ \t>]*\1/gm;
  const snippets = [...text.matchAll(fence)].map((match) => ({
    file,
    line: text.slice(0, match.index).split("\n").length,
    code: match[2] as string,
  }));
  // An example in any other form would silently go unchecked.
  if (file.endsWith(".ts") && (text.match(/@example\b/g)?.length ?? 0) > snippets.length) {
    throw new Error(`${file} has an @example without a ts fence.`);
  }
  return snippets;
}

function listPages(directory: string, isDeep: boolean): string[] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const path = join(directory, entry.name);
    if (!entry.isDirectory()) return /(?<!CHANGELOG)\.md$/.test(path) ? [path] : [];
    // The API reference repeats the TSDoc examples, among signatures that are no programs.
    return isDeep && !/^(\..*|api|node_modules)$/.test(entry.name) ? listPages(path, true) : [];
  });
}

/** Every snippet of the manual, the READMEs and the TSDoc comments. */
export function listSnippets(): Snippet[] {
  const packages = [root, ...listPackages().map(({ directory }) => directory)];
  const files = [
    ...listPages(join(root, "apps/docs"), true),
    ...packages.flatMap((directory) => listPages(directory, false)),
    ...packages.flatMap((directory) => listSources(join(directory, "src"))),
  ];
  return files.flatMap((file) => extractSnippets(relative(root, file), readFileSync(file, "utf8")));
}
