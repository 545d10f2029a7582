import type { Meaning } from "./kinds.js";
import type { Findings } from "./layers.js";
import type { WordingTable } from "./wordings.js";

/** An error page may be the node's own, so it is believed about sizes and blocks. */
const BELIEVED_OF_A_PAGE: readonly string[] = [
  "batch-too-large",
  "block-replaced",
  "block-missing",
  "state-pruned",
  "block-not-ready",
  "body-limit",
  "reply-limit",
  "too-much-work",
] satisfies Meaning[];

/** The meaning of the first row that fits an error. */
export function lookUp<Row extends string>(
  table: WordingTable<Row>,
  { name, code, status = 0, text }: Findings,
): Row | undefined {
  // A `TransportError` holds no answer from the node, so most of its words are ignored.
  const isAnswer = !name || code !== -32002;
  const believes = (meaning: Row) =>
    isAnswer || (name === "HttpError" && status <= 500 && BELIEVED_OF_A_PAGE.includes(meaning));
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
