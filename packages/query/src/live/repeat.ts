// A query that is read at many blocks. It is compiled once, and each page is told what it gave before.
import type { AnyOutput } from "@ethin/abi";
import type { RepeatedRead, Run } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { toNode } from "../build/pending.js";
import type { Node } from "../core/node.js";
import { pathOf, type Span } from "../core/rows.js";
import { yielding } from "../operations/steps.js";
import type { QueryOptions } from "../run/options.js";
import type { Recall } from "../run/prepare.js";
import { runRounds, setUp } from "../run/run.js";
import {
  type Chunk,
  DIGEST_SIZE,
  DigestCollision,
  IS_KNOWN,
  restore,
  toChunks,
  writeDigests,
} from "./chunks.js";
import { leaveOutKnown } from "./leaveOutKnown.js";

/** The records of one page. That of the whole query has no loop. */
interface PastPage {
  readonly loop: Node | undefined;
  readonly path: string;
  readonly from: number;
  readonly to: number;
  readonly chunks: readonly Chunk[];
}

const placeOf = (span: Span | undefined) => ({
  loop: span?.loop,
  path: `${span && pathOf(span.parent)}`,
  from: span?.from ?? 0,
  to: span?.to ?? 1,
});

/** Tells each page the chunks of the `past` pages that had some of its rows, and adds its own to `pages`. */
const recalling =
  (past: readonly PastPage[], pages: PastPage[]): Recall =>
  (span, room) => {
    const place = placeOf(span);
    const overlaps = ({ loop, path, from, to }: PastPage) =>
      loop === place.loop && path === place.path && from < place.to && to > place.from;
    const all = past.filter(overlaps).flatMap(({ chunks }) => chunks);
    const known = [...new Map(all.map((chunk) => [chunk.digest, chunk])).values()]
      .slice(0, Math.max(0, Math.min(room / DIGEST_SIZE, IS_KNOWN)))
      .sort((a, b) => a.digest - b.digest);
    return {
      input: writeDigests(known),
      restore(reply) {
        const records = restore(reply, known);
        pages.push({ ...place, chunks: toChunks(records) });
        return records;
      },
    };
  };

export function repeatQuery(
  provider: Eip1193Provider,
  value: unknown,
  options: QueryOptions<AnyOutput>,
): RepeatedRead<unknown, readonly PastPage[]> {
  const { settings, compiled } = setUp(yielding(toNode(value)), options, leaveOutKnown);

  async function read(run: Run, past: readonly PastPage[] = []) {
    const [values, pages]: [unknown[], PastPage[]] = [[], []];
    const query = { ...compiled, recall: recalling(past, pages) };
    try {
      for await (const some of runRounds(run, query, options.onProgress)) values.push(...some);
    } catch (error) {
      if (error instanceof DigestCollision && past.length > 0) return read(run);
      throw error;
    }
    return { value: values[0], memory: pages };
  }

  return { provider, settings, read };
}
