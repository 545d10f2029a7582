// A compiled query as a prepared read. Its rows are those of one loop. The whole query is a single row.
import type { Decoding } from "@ethin/abi/internal/decoding";
import type { PreparedRead } from "@ethin/engine";
import { roomFor, writeSettings } from "@ethin/engine";
import { fromBytes } from "@ethin/primitives/Hex";
import type { Program } from "../evm/compile.js";
import { chooseWindows } from "./columns.js";
import { overheadOf, writeInput } from "./input.js";
import { type OpenLoop, readReply } from "./reply.js";
import type { Row, Span } from "./rows.js";

/** Past this, a page's reply or input costs more in memory gas and latency than a request saves. */
const MAX_BYTES = 2 ** 18;

/**
 * What a page finds is left in `span` and in `parent`. Its results are the loops that were open when it
 * ended.
 */
export function prepareQuery(
  program: Program,
  decoding: Decoding,
  parent: Row,
  span?: Span,
): PreparedRead<readonly OpenLoop[]> {
  const code = fromBytes(program.code).slice(2);
  return {
    codeSize: program.code.length,
    maxBytes: MAX_BYTES,
    cutsRows: true,
    toProgram(from, to, terms) {
      const part = span && { ...span, from, to };
      const windows = chooseWindows(program, roomFor(code, terms) - overheadOf(program), part);
      const input = writeInput(program, { span: part, windows, replySize: terms.reply });
      return {
        count: to - from,
        code,
        input: writeSettings(terms) + fromBytes(input).slice(2),
        decode({ records }) {
          const results = readReply(program.events, records, decoding, parent, part);
          const isCut = results.length > 0;
          if (!span) return { count: 1, results, isCut };
          span.kept = part?.kept;
          if (span.kept) span.kept.end = Math.min(span.kept.end, to);
          return { count: (span.kept?.end ?? from) - from, results, isCut };
        },
      };
    },
  };
}
