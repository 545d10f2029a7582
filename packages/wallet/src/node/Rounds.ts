import type { Eip1193Provider } from "@ethin/jsonrpc";
import { type Head, HeadReader } from "@ethin/jsonrpc/internal/head";
import { recordOf } from "@ethin/jsonrpc/internal/node";
import type { Address } from "@ethin/primitives/Address";
import { toHex } from "@ethin/primitives/Address";
import {
  onAbort,
  perRequest,
  sleep,
  TimeoutError,
  throwIfAborted,
  withTimeout,
} from "@ethin/utils";
import { countTransactions } from "./findByNonce.js";
import { type Questions, shareAmong } from "./share.js";

/** On a fast chain a transaction is mined at once, so the first pauses between polls are short. */
const FIRST_INTERVALS = [250, 500, 1000];

/** The longest pause between rounds while no block comes. It outlasts one of Ethereum's slots. */
const QUIET_MS = 15_000;

/** The same while the head is not known. */
const HEADLESS_MS = 2000;

/** What the waits on one provider have in common. */
interface Company {
  size: number;
  since: number;
  head: Head | undefined;
  readonly counts: WeakMap<Head, Questions>;
}

const companies = () =>
  perRequest((): Company => ({ size: 0, since: 0, head: undefined, counts: new WeakMap() }));

/** Paces one wait by the provider's follower of the head, until `signal` aborts. */
export class Rounds {
  /** The head in this round, once there is one. */
  head: Head | undefined;
  readonly #company: Company;
  readonly #reader: HeadReader;
  #coming: Promise<Head> | undefined;

  constructor(
    readonly provider: Eip1193Provider,
    readonly signal: AbortSignal,
    readonly interval?: number | undefined,
  ) {
    const company = recordOf(provider, companies)();
    if (company.size === 0) {
      company.since = performance.now();
      company.head = undefined;
    }
    const watcher = {
      provider,
      signal,
      get interval() {
        const elapsed = performance.now() - company.since;
        return interval ?? FIRST_INTERVALS.find((pause) => elapsed < 2 * pause);
      },
    };
    // A wait that joins others starts from their head, which spares it a poll of its own.
    this.head = company.head;
    this.#reader = new HeadReader(watcher, company.head);
    this.#company = company;
    company.size++;
    onAbort(signal, () => company.size--);
  }

  get isAlone(): boolean {
    return this.#company.size === 1;
  }

  /** Waits for a new head, but no longer than `ms`. It throws only when the signal aborts. */
  async next(ms = Infinity): Promise<void> {
    const { signal } = this;
    const limit = Math.min(ms, this.head ? QUIET_MS : HEADLESS_MS);
    try {
      this.head = await withTimeout((giveUp) => this.#read(giveUp), { ms: limit, signal });
      this.#company.head = this.head;
    } catch (error) {
      throwIfAborted(signal);
      if (error instanceof TimeoutError) return;
      // A node that refuses to give its head may still give the receipt.
      this.head = undefined;
      await sleep(Math.min(limit, this.interval ?? HEADLESS_MS), { signal });
    }
  }

  /** The first head cannot be given up, so the wait for it lasts over several rounds. */
  #read(giveUp: AbortSignal): Promise<Head> {
    this.#coming ??= this.#reader.next(giveUp).finally(() => {
      this.#coming = undefined;
    });
    return this.#coming;
  }

  /** How many of an account's nonces are used `depth` blocks below the head. All waits share it. */
  count(account: Address, depth = 0): Promise<bigint> {
    const { provider, signal, head } = this;
    if (!head) return countTransactions(provider, account, "latest", { signal });
    const questions: Questions = this.#company.counts.get(head) ?? new Map();
    this.#company.counts.set(head, questions);
    const block = BigInt(Math.max(0, Number(head.number) - depth));
    const ask = () => countTransactions(provider, account, block, { signal });
    return shareAmong(questions, `${toHex(account)} ${block}`, ask, { signal, keeps: true });
  }
}
