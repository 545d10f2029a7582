import type { Findings } from "./layers.js";
import type { Table } from "./wordings.js";

/** The meaning of the first row that fits an error. `ignoresWords` picks rows whose patterns are skipped. */
export function lookUp<Meaning>(
  table: Table<Meaning>,
  { name, code, status, text }: Findings,
  ignoresWords?: (meaning: Meaning) => boolean,
): Meaning | undefined {
  const subject = `${code}: ${text}`.toLowerCase();
  return table.find(([meaning, ...signs]) =>
    signs.some((sign) =>
      sign instanceof RegExp
        ? !ignoresWords?.(meaning) && sign.test(subject)
        : [code, status, name].includes(sign),
    ),
  )?.[0];
}
