type Cell = string | number;

/** Three significant digits, or the whole number where it has more. */
export function formatNumber(value: number): string {
  const digits =
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits);
}

/** Prints a Markdown table whose columns are the keys of the first row. */
export function printTable(title: string, rows: readonly Record<string, Cell>[]): void {
  const columns = Object.keys(rows[0] ?? {}).map((heading) => {
    const cells = rows
      .map((row) => row[heading] ?? "")
      .map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell));
    const width = Math.max(3, heading.length, ...cells.map((cell) => cell.length));
    if (typeof rows[0]?.[heading] === "number") {
      return [heading, ":".padStart(width, "-"), ...cells].map((cell) => cell.padStart(width));
    }
    return [heading, "-".repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  console.log(`\n### ${title}\n`);
  for (let line = 0; line < rows.length + 2; line++) {
    console.log(`| ${columns.map((column) => column[line]).join(" | ")} |`);
  }
}
