// A page that reads storage puts a reader in the place of each contract, and so can make no calls.
import { canReplaceCode } from "@ethin/engine";
import * as Address from "@ethin/primitives/Address";
import { toTarget } from "../chain/accounts.js";
import { argOf, is, type Node, reach } from "../core/node.js";
import { INPUT, isKnown } from "../operations/given.js";
import type { Window } from "./columns.js";
import type { PageScope } from "./scope.js";

/** An address whose code is replaced takes about this many times its own bytes in a request. */
export const REPLACEMENT_FACTOR = 4;

const readsStorage = ({ op }: Node) => !!op.readerCode;

/** Where it also has calls to make, it makes those, and the client then reads the storage. */
export const readsOnlyStorage = ({ nodes }: PageScope) =>
  nodes.some(readsStorage) && nodes.every(({ op }) => !op.fetch || op.ignoresCode);

/** The reader's code for each contract that the page is known to read. */
export function replaceCode(
  { nodes, told }: PageScope,
  windows: readonly Window[],
  programAddress: string | undefined,
): Record<string, string> {
  const reads = nodes.filter(readsStorage);
  const code = reads[0]?.op.readerCode?.() as string;
  const isAddress = ({ layout }: Node) => layout?.type === "address";
  const sources = reach(
    reads.map((read) => argOf(read, 0)),
    (node) => !told.has(node),
  ).filter(isAddress);
  const isSource = ({ column }: Window) =>
    sources.some((node) => is(node, INPUT) && node.data.values === column.data.values) &&
    isAddress(column);
  const addresses = [
    ...sources.filter(isKnown).map(({ data }) => data),
    ...sources.filter((node) => told.has(node)).map((node) => told.get(node)),
    ...windows
      .filter(isSource)
      .flatMap(({ column, first, count }) => column.data.values.slice(first, first + count)),
  ];
  return Object.fromEntries(
    addresses
      .map((address) => Address.toHex(toTarget(address)))
      .filter((address) => canReplaceCode(address, programAddress))
      .map((address) => [address, code]),
  );
}
