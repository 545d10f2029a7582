import type { WireLog } from "@ethin/jsonrpc";

/** The filter of `eth_getLogs`, without its blocks. Each list has alternatives, in lower case. */
export interface RangelessFilter {
  readonly address?: readonly string[] | undefined;
  /** A position without a list takes any topic. */
  readonly topics: readonly (readonly string[] | undefined)[];
}

/** No contract is at this address, so a request for its logs has an empty reply. */
export const NO_CONTRACT = `0x${"00".repeat(19)}ff`;

/** The lists for the address and for each topic. */
export const choicesOf = ({ address, topics }: RangelessFilter) => [address, ...topics];

const fromChoices = ([address, ...topics]: ReturnType<typeof choicesOf>) => ({ address, topics });

export const longestChoice = (filter: RangelessFilter) =>
  Math.max(...choicesOf(filter).map((anyOf) => anyOf?.length ?? 0));

export function toWireFilter({ address, topics }: RangelessFilter) {
  const toWire = (anyOf?: readonly string[]) => (anyOf?.length === 1 ? anyOf[0] : (anyOf ?? null));
  return {
    ...(address && { address: toWire(address) }),
    ...(topics.length > 0 && { topics: topics.map(toWire) }),
  };
}

/** Does here what a node does with the filter. */
export function toMatcher(filter: RangelessFilter): (log: WireLog) => boolean {
  const [addresses, ...topics] = choicesOf(filter).map((anyOf) => anyOf && new Set(anyOf));
  const isIn = (anyOf: Set<string> | undefined, value = "") =>
    !anyOf || anyOf.has(value.toLowerCase());
  return (log) =>
    isIn(addresses, log.address) &&
    log.topics.length >= topics.length &&
    topics.every((anyOf, i) => isIn(anyOf, log.topics[i]));
}

/** Filters with lists of at most `most` alternatives. Each log matches only one of them. */
export function splitFilter(filter: RangelessFilter, most: number): RangelessFilter[] {
  const choices = choicesOf(filter);
  const position = choices.findIndex((anyOf) => anyOf && anyOf.length > most);
  const anyOf = choices[position];
  if (!anyOf) return [filter];
  return Array.from({ length: Math.ceil(anyOf.length / most) }, (_, i) =>
    fromChoices(choices.with(position, anyOf.slice(i * most, (i + 1) * most))),
  ).flatMap((part) => splitFilter(part, most));
}

/** The filter without its lists of more than `most` alternatives, so that it matches more. */
export const widenFilter = (filter: RangelessFilter, most: number): RangelessFilter =>
  fromChoices(choicesOf(filter).map((anyOf) => (anyOf && anyOf.length > most ? undefined : anyOf)));
