import type { Head } from "@ethin/jsonrpc/internal/head";
import { recordOf } from "@ethin/jsonrpc/internal/node";
import {
  findHeader,
  impatient,
  type NodeAccess,
  readHeader,
  readInGroups,
  readParent,
} from "../node.js";

/** How many headers are kept for each provider. */
const KEPT = 64;

/** The headers of earlier queries. One is believed only if it links to a header that was just read. */
const keptHeaders = () => new Map<number, Head>();

/**
 * The headers from block `first` to `top`, or `undefined` if the node's chain no longer has `top`.
 * Only the top, and those that no earlier query has read, cost a call.
 */
export async function readAncestry(
  node: NodeAccess,
  first: number,
  top: Head,
): Promise<Head[] | undefined> {
  const known = recordOf(node.provider, keptHeaders);
  const numbers = Array.from({ length: top.number - first + 1 }, (_, i) => first + i);
  const unknown = numbers.filter((number) => number === top.number || !known.has(number));
  const read = await readInGroups(unknown, (number) =>
    number === top.number ? readHeader(node, number) : findHeader(impatient(node), number),
  );
  if (read.at(-1)?.hash !== top.hash) return undefined;
  const byHash = new Map([...known.values(), ...read].map((header) => [header?.hash, header]));

  const headers = [top];
  for (let child = top; child.number > first; ) {
    // The height below may be empty, or have been read from another branch.
    child = byHash.get(child.parentHash) ?? (await readParent(node, child));
    if (child.number >= first) headers.unshift(child);
  }
  for (const header of headers) known.set(header.number, header);
  for (const number of [...known.keys()].slice(0, -KEPT)) known.delete(number);
  return headers;
}
