import { decodeLog } from "@ethin/abi/Event";
import type { WireLog } from "@ethin/jsonrpc";
import { toHex } from "@ethin/primitives/Bytes";
import { type RangelessFilter, toMatcher } from "../logs/filter.js";
import { blockOf } from "../logs/tidy.js";
import type { CheckedFactory } from "./select.js";

/**
 * With more children than this, the node is asked for the events of every contract. Lists would take
 * a call for each thousand, and one this long still fits a batch.
 */
const MOST_LISTED = 500;

/**
 * The contracts that a factory has named so far. One filter finds both the factory's event and
 * those of its children, so that they come in one reply, from one chain.
 */
export class Children {
  /** What to ask the node for. It is replaced when it must match more. */
  filter: RangelessFilter;
  /** The block in which each child was first named. */
  readonly #bornIn = new Map<string, number>();
  /** The children, oldest first. */
  readonly #order: string[] = [];
  readonly #isCreation: (log: WireLog) => boolean;
  readonly #isWanted: (log: WireLog) => boolean;

  constructor(
    readonly factory: CheckedFactory,
    wanted: RangelessFilter,
  ) {
    this.#isCreation = toMatcher(factory.filter);
    this.#isWanted = toMatcher(wanted);
    const [own, theirs] = [factory.filter.topics[0], wanted.topics[0]];
    const topics = own && theirs ? [[...new Set([...own, ...theirs])]] : [];
    this.filter = { address: factory.filter.address, topics };
  }

  /** Makes the filter match the children that these logs name, whichever branch they are of. */
  widenFor(logs: readonly WireLog[]): void {
    const { address, topics } = this.filter;
    if (!address) return;
    const listed = new Set([...address, ...logs.flatMap((log) => this.#namedBy(log))]);
    if (listed.size === address.length) return;
    this.filter = { address: listed.size > MOST_LISTED ? undefined : [...listed], topics };
  }

  /** Takes in the children that the next logs of the chain name. */
  add(logs: readonly WireLog[]): void {
    for (const log of logs) {
      for (const child of this.#namedBy(log)) {
        if (this.#bornIn.has(child)) continue;
        this.#bornIn.set(child, blockOf(log));
        this.#order.push(child);
      }
    }
  }

  /** A child counts from the start of its block, since its constructor runs before it is named. */
  isWanted(log: WireLog): boolean {
    const bornIn = this.#bornIn.get(log.address.toLowerCase()) ?? Infinity;
    return bornIn <= blockOf(log) && this.#isWanted(log);
  }

  /** Forgets the children that were named in this block or later. */
  forgetFrom(block: number): void {
    while ((this.#bornIn.get(this.#order.at(-1) ?? "") ?? -1) >= block) {
      this.#bornIn.delete(this.#order.pop() as string);
    }
  }

  #namedBy(log: WireLog): string[] {
    const { item, arg, fromBlock = 0 } = this.factory;
    if (!this.#isCreation(log) || blockOf(log) < fromBlock) return [];
    const named = Object(decodeLog(item, log))[arg];
    return [named].flat(Infinity).map((child) => toHex(child));
  }
}
