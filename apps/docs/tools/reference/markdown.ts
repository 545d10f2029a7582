// Small pieces of Markdown.

/** Blocks, with a blank line between them. Empty ones are left out. */
export const blocks = (...parts: readonly (string | false | undefined)[]) =>
  parts.filter(Boolean).join("\n\n");

export const code = (text: string) => `\`${text}\``;

export const link = (name: string, address: string) => `[${code(name)}](${address})`;

/** A table under an optional heading, or nothing if it has no rows. */
export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  heading?: string,
): string {
  if (rows.length === 0) return "";
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return blocks(heading, [head, head.map(() => "---"), ...rows].map(line).join("\n"));
}

/** Makes prose safe for Vue, and links each name in backticks that `find` knows. */
export function prose(text: string, find: (name: string) => string | undefined): string {
  return text.replace(/```[\s\S]*?```|`([^`]+)`|</g, (match, name?: string) => {
    if (match === "<") return "&lt;";
    const address = name && find(name);
    return name && address ? link(name, address) : match;
  });
}
