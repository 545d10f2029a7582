import { assemble } from "../../evm/assembler.js";
import type { Input } from "../input.js";
import { decoderFor } from "./decoder.js";
import { type Format, isPlainLiteral, KIND_SIZE, type Kind, kindsFor } from "./format.js";
import { createParser, type Stream } from "./parse.js";
import { shareValues } from "./ranges.js";

/** Above this size, parsing again is not worth the few bytes of decoder that it could save. */
const THOROUGH = 0xffff;

/**
 * Finds a format for the data, and its stream. It parses with every kind, tries to do without each
 * of those that are seldom used, and shares the first byte's values among the rest.
 */
export function search({ bytes, matches, evmVersion }: Input): Stream {
  const parse = createParser(bytes, matches());
  const draft = (kinds: Format) => {
    const stream = parse(kinds);
    const { format, excess } = shareValues(stream, bytes);
    const decoder = assemble(decoderFor(format, bytes.length, evmVersion), { evmVersion });
    return { stream, format, size: stream.size + excess + decoder.length };
  };

  let best = draft(kindsFor(bytes));
  const tried = new Set<Kind>();
  while (bytes.length <= THOROUGH) {
    const doubtful = leastUsed(best.stream, tried);
    if (!doubtful) break;
    tried.add(doubtful);
    const next = draft(best.stream.format.filter((kind) => kind !== doubtful));
    if (next.size <= best.size) best = next;
  }
  return parse(best.format);
}

/** A kind is taken to pay for itself once it has a token for every two bytes of its code. */
function leastUsed({ format, tokens }: Stream, tried: ReadonlySet<Kind>): Kind | undefined {
  let found: Kind | undefined;
  let fewest = KIND_SIZE / 2;
  for (const kind of format) {
    if (tried.has(kind) || isPlainLiteral(kind)) continue;
    const uses = tokens.filter((token) => token.kind === kind).length;
    if (uses < fewest) [found, fewest] = [kind, uses];
  }
  return found;
}
