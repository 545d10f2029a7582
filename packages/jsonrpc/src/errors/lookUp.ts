import type { Findings } from "./layers.js";
import type { Table } from "./wordings.js";

/** The meaning of the first row that fits an error. */
export function lookUp<Meaning extends string>(
  table: Table<Meaning>,
  { name, code, status = 0, text }: Findings,
): Meaning | undefined {
  // A `TransportError` holds no answer from the node, so its words are ignored. The exception is an
  // error page that may be the node's own, which is believed about sizes and blocks.
  const isAnswer = !name || code !== -32002;
  const believes = (meaning: Meaning) =>
    isAnswer ||
    (name === "HttpError" && status <= 500 && /^(too|body|reply|batch|block|state)/.test(meaning));
  // A host's name can hold any word. Nodes quote URLs, and our message about a page starts with one.
  const words = text.replace(/https?:\S+|\S+ sent HTTP/g, "");
  const subject = words.toLowerCase().replace(/^/gm, `${code}: `);
  return table.find(([meaning, ...signs]) =>
    signs.some((sign) =>
      sign instanceof RegExp
        ? believes(meaning) && sign.test(subject)
        : [code, status, name].includes(sign),
    ),
  )?.[0];
}
