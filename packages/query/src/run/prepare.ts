// A compiled query as a prepared read. Its rows are those of one loop. The whole query is a single row.
import type { Decoding } from "@ethin/abi/internal/decoding";
import { type PreparedRead, roomFor, writeSettings } from "@ethin/engine";
import { fromBytes } from "@ethin/primitives/Hex";
import type { Node } from "../core/node.js";
import { type OpenLoop, ReplyReader } from "../core/ReplyReader.js";
import type { Row, Span } from "../core/rows.js";
import { WITHOUT_CODE, WORLD } from "../evm/format.js";
import { chooseWindows } from "./columns.js";
import type { Program } from "./compile.js";
import { overheadOf, writeInput } from "./input.js";
import { REPLACEMENT_FACTOR, readsOnlyStorage, replaceCode } from "./replacedCode.js";
import { type Preset, scopeOf, wholeScope } from "./scope.js";

/** Past this, a page's reply or input costs more in memory gas and latency than a request saves. */
const MAX_BYTES = 2 ** 19;

/**
 * Lets a live query leave out what it knows. `input` tells the program, in at most `room` bytes, what
 * the page gave at another block. `restore` puts back into the reply what the program then left out.
 */
export type Recall = (
  span: Span | undefined,
  room: number,
) => { readonly input: Uint8Array; restore(reply: Uint8Array): Uint8Array };

/** A query that is ready to run at any block. */
export interface CompiledQuery {
  readonly steps: Node;
  readonly program: Program;
  readonly decoding: Decoding;
  readonly recall?: Recall;
}

/**
 * What a page finds is left in `span` and in the rows from `root` down. Its results are the loops that
 * were open when it ended.
 */
export function prepareQuery(
  { steps, program, decoding, recall }: CompiledQuery,
  root: Row,
  span?: Span,
): PreparedRead<readonly OpenLoop[]> {
  const code = fromBytes(program.code).slice(2);
  return {
    codeSize: program.code.length,
    maxBytes: MAX_BYTES,
    cutsRows: true,
    toProgram(from, to, terms) {
      const part = span && { ...span, from, to };
      const scope = part ? scopeOf(program, part) : wholeScope(steps);
      const isForStorage = !!terms.address && readsOnlyStorage(scope);
      const presets: readonly Preset[] = [
        ...scope.presets,
        [WORLD, isForStorage ? WITHOUT_CODE : 0],
      ];
      const free = roomFor(code, terms) - overheadOf(program, presets);
      const past = recall?.(part, free / 4);
      const room = free - (past?.input.length ?? 0);
      const windows = chooseWindows(
        program,
        scope,
        room / (isForStorage ? REPLACEMENT_FACTOR : 1),
        part,
      );
      const input = writeInput(program, presets, windows, terms.reply, past?.input);
      return {
        count: to - from,
        code,
        otherCode: isForStorage ? replaceCode(scope, windows, terms.address) : undefined,
        input: writeSettings(terms, { mayWrite: program.simulates }) + fromBytes(input).slice(2),
        decode({ records }) {
          const reader = new ReplyReader(decoding, root, part);
          reader.read(past?.restore(records) ?? records, program.receivers);
          const [results, isCut] = [reader.open, reader.open.length > 0];
          if (!span) return { count: 1, results, isCut };
          span.kept = reader.entered;
          if (span.kept) span.kept.end = Math.min(span.kept.end, to);
          return { count: (span.kept?.end ?? from) - from, results, isCut };
        },
      };
    },
  };
}
