import { perRequest, throwIfAborted } from "@ethin/utils";
import {
  ChainDisconnectedError,
  ChainMismatchError,
  RateLimitError,
  RpcError,
} from "../errors/classes.js";
import type { Eip1193Provider, RequestOptions } from "../types/provider.js";
import { isRead } from "./policy.js";
import { type AttemptOptions, request } from "./request.js";
import { type RetryPolicy, withRetries } from "./retry.js";

const CHAIN_ID = { method: "eth_chainId", params: [] };

/** A wallet signs these for whatever chain it is on just then. */
const SIGNED_BY_WALLET = /^(eth_(send|sign)Transaction|eth_signTypedData|wallet_send)/;

/** The longest `Retry-After` that is waited out to learn the first endpoint's chain. */
const BRIEF_MS = 2000;

/** An endpoint was passed over, because there is no chain to compare it with. */
export class UnknownChainError extends ChainDisconnectedError {}

/**
 * Keeps the endpoints of a `fallback` to one chain: the `stated` one, or else the first endpoint's.
 * While the first has never answered, the others serve reads, all on one chain, and no write.
 */
export function createChainGuard(
  providers: readonly Eip1193Provider[],
  stated: bigint | undefined,
  retry: RetryPolicy,
) {
  const ids: (bigint | undefined)[] = [];
  const questions = perRequest(() => new Map<number, Promise<void>>());
  /** The endpoints that have changed their chain, as a wallet does. They are asked at each call. */
  const switchers = new Set<number>();
  /** The first endpoint was asked for its chain, in vain. */
  let isFirstSilent = false;
  let hasFirstServed = false;
  /** The endpoint that began to serve reads while the first was silent. */
  let standIn: number | undefined;

  function learn(index: number, id: unknown): void {
    if (!/^(0x[\da-f]+|\d+)$/i.test(`${id}`)) {
      throw new RpcError(`Endpoint ${index} did not answer eth_chainId with a number.`);
    }
    const chainId = BigInt(`${id}`);
    if ((ids[index] ?? chainId) !== chainId) switchers.add(index);
    ids[index] = chainId;
  }

  async function ask(index: number, options: AttemptOptions): Promise<void> {
    const send = () => request(providers[index] as Eip1193Provider, CHAIN_ID, options);
    // The other endpoints depend on this answer, so it is worth a short wait, once.
    const isAwaited = index === 0 && stated === undefined && !isFirstSilent;
    const shouldRetry = (error: RpcError) =>
      isAwaited && error instanceof RateLimitError && (error.retryAfter ?? 0) <= BRIEF_MS;
    const { signal } = options;
    try {
      learn(index, await withRetries(CHAIN_ID.method, send, { ...retry, shouldRetry }, { signal }));
    } catch (error) {
      // The calls that share this question ask it again if its owner has left.
      if (signal?.aborted) return;
      if (index === 0) isFirstSilent = true;
      throw error;
    }
  }

  /** Learns an endpoint's chain. Calls that need it at the same time share one question. */
  async function identify(index: number, options: AttemptOptions): Promise<void> {
    while (ids[index] === undefined) {
      throwIfAborted(options.signal);
      const open = questions();
      const shared = open.get(index);
      if (shared) await waitFor(shared, options);
      else {
        const question = ask(index, options).finally(() => open.delete(index));
        open.set(index, question);
        await question;
      }
    }
  }

  /** Throws if the endpoint's chain, once known, is not the one that the provider serves. */
  function compare(index: number): void {
    const source = ids[0] === undefined ? standIn : 0;
    const expected = stated ?? (source === undefined ? undefined : ids[source]);
    const actual = ids[index];
    if (expected === undefined || actual === undefined || actual === expected) return;
    const origin = stated === undefined ? `endpoint ${source} is on chain` : "chainId is";
    const message = `Endpoint ${index} of fallback is on chain ${actual}, but ${origin} ${expected}.`;
    throw new ChainMismatchError(message, expected, actual);
  }

  /** Throws unless the endpoint may get a call of `method`. */
  async function admit(index: number, method: string, options: AttemptOptions): Promise<void> {
    const lacksChain = () => stated === undefined && ids[0] === undefined && index > 0;
    if (lacksChain() && !isFirstSilent) {
      await identify(0, options).catch(() => throwIfAborted(options.signal));
    }
    if (lacksChain() && (hasFirstServed || !isRead(method))) {
      throw new UnknownChainError(
        `Endpoint 0 of fallback has not named its chain, so endpoint ${index} was not sent ${method}. ` +
          "To allow it, give fallback the option chainId.",
      );
    }
    if (ids[index] === undefined) await identify(index, options);
    else if (SIGNED_BY_WALLET.test(method) || switchers.has(index)) await ask(index, options);
    if (lacksChain()) standIn ??= index;
    // If earlier answers came from another chain, no endpoint's answer would fit them.
    if (standIn !== undefined) compare(standIn);
    compare(index);
  }

  /** Runs `send`, which sends a call of `method` to an endpoint, if that is on the right chain. */
  return async function guard(
    index: number,
    method: string,
    options: AttemptOptions,
    send: () => Promise<unknown>,
  ): Promise<unknown> {
    if (providers.length === 1 && stated === undefined) return send();
    const setsChain = index === 0 && stated === undefined && standIn === undefined;
    if (!setsChain) await admit(index, method, options);
    const answer = send();
    // The endpoint that sets the chain waits for nothing. The question joins the call's batch.
    if (setsChain && ids[0] === undefined && !questions().has(0)) {
      identify(0, options).catch(() => {});
    }
    const result = await answer;
    if (index === 0) hasFirstServed = true;
    // The answer to a caller's own question can show that a wallet has switched.
    if (method === CHAIN_ID.method) {
      learn(index, result);
      compare(index);
    }
    return result;
  };
}

/** Waits for another call's work, under this call's own signal and time limit. */
const waitFor = (work: Promise<void>, options: RequestOptions) =>
  request({ request: () => work }, CHAIN_ID, options);
