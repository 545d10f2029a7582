import type { Findings } from "./layers.js";
import type { Table } from "./wordings.js";

/** The meaning of the first row that fits an error. */
export function lookUp<Meaning extends string>(
  table: Table<Meaning>,
  { name, code, status, text }: Findings,
): Meaning | undefined {
  const subject = text.toLowerCase().replace(/^/gm, `${code}: `);
  // A `TransportError` holds no answer from the node. Only the error page that it may quote is
  // believed, and only about sizes and blocks: its other words may be about anything.
  const believes = (meaning: Meaning) =>
    !name || code !== -32002 || (name === "HttpError" && /^(too|batch|block|state)/.test(meaning));
  return table.find(([meaning, ...signs]) =>
    signs.some((sign) =>
      sign instanceof RegExp
        ? believes(meaning) && sign.test(subject)
        : [code, status, name].includes(sign),
    ),
  )?.[0];
}
