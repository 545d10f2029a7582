import type { Quantity } from "@ethin/jsonrpc";
import { encodeQuantity } from "@ethin/jsonrpc";
import { createSite, readRetryAfter, type Url } from "@ethin/jsonrpc/internal/http";
import {
  type Duration,
  InvalidOptionError,
  type Limiter,
  retryWithBackoff,
  withTimeout,
} from "@ethin/utils";
import { createBackOff } from "./backOff.js";
import { ExplorerError, ExplorerRateLimitError } from "./Explorer.js";

/** What every explorer takes. */
export interface ExplorerOptions {
  /** The API's base URL, for a self-hosted or compatible service. By default the public one. */
  readonly url?: string | undefined;
  /** The one chain that it serves. It has no contract of any other. By default it serves all. */
  readonly chainId?: Quantity | undefined;
  /** What sends the requests. By default the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * Paces the requests. By default nothing does, and once a request is told to wait, they all
   * wait.
   */
  readonly limiter?: Limiter | undefined;
  /** How often to retry after a rate limit or a temporary fault. 3 by default. */
  readonly maxRetries?: number | undefined;
  /** The wait before the first retry, where the explorer names none. 1 second by default. */
  readonly initialDelay?: Duration | undefined;
  /** The time limit for each attempt. 30 seconds by default. */
  readonly timeout?: Duration | undefined;
}

export interface Reply {
  readonly status: number;
  readonly body: Readonly<Record<string, unknown>>;
  /** Why the request failed, if it did, in the explorer's own words. They may hold a secret. */
  readonly reason: string;
  /** The milliseconds that its headers ask to wait. */
  readonly retryAfter: number | undefined;
  /** The explorer's own words, made safe to show. */
  quote(words: unknown): string;
}

/** The requests of one explorer. */
export interface Client {
  /** How errors name the explorer. */
  readonly name: string;
  serves(chainId: bigint): boolean;
  /** Fetches JSON and interprets it with `read`. Rate limits and temporary faults are retried. */
  getJson<Result>(
    path: string,
    read: (reply: Reply) => Result,
    signal: AbortSignal | undefined,
  ): Promise<Result>;
}

/** A fault that may pass. A rate limit has had its retries in the back-off. */
const isPassing = (error: unknown) =>
  error instanceof ExplorerError &&
  !(error instanceof ExplorerRateLimitError) &&
  (error.status ?? 500) >= 500;

export function createClient(
  service: string,
  url: Url,
  options: ExplorerOptions,
  apiKey = "",
): Client {
  const { fetch, limiter, maxRetries, initialDelay, timeout = 30_000 } = options;
  const site = createSite(url, { fetch }, [apiKey]);
  const only = options.chainId == null ? undefined : BigInt(encodeQuantity(options.chainId));
  const name = only === undefined ? service : `${site.host} (chain ${only} only)`;
  const backOff = createBackOff({ maxRetries, initialDelay });
  // Hidden first, or the cut could leave half a key.
  const quote = (words: unknown) => site.redact(String(words)).slice(0, 200);

  async function download(path: string, signal: AbortSignal | undefined): Promise<Reply> {
    const send = async (signal: AbortSignal) => {
      const response = await site.fetch(path, { signal });
      return { response, text: await response.text() };
    };
    const { response, text } = await withTimeout(send, { ms: timeout, signal }).catch((error) => {
      if (error instanceof InvalidOptionError) throw error;
      // No cause: a fetch error can hold the URL.
      throw new ExplorerError(name, `no reply: ${quote(error?.cause?.code ?? error?.message)}`);
    });
    const { status } = response;
    const retryAfter = readRetryAfter(response);
    const body = parseObject(text);
    const reason = (body && findReason(body)) || text || "no reason given";
    if (status === 429 || status === 503) {
      throw new ExplorerRateLimitError(
        name,
        `HTTP ${status}: ${quote(reason)}`,
        status,
        retryAfter,
      );
    }
    if (body) return { status, body, reason, retryAfter, quote };
    throw new ExplorerError(name, `HTTP ${status} without JSON: ${quote(text)}`, { status });
  }

  return {
    name,
    serves: (chainId) => only === undefined || chainId === only,
    getJson(path, read, signal) {
      async function attempt() {
        const reply = await download(path, signal);
        try {
          return read(reply);
        } catch (error) {
          if (error instanceof ExplorerError) throw error;
          // No cause: it can quote the reply.
          const reason = `unreadable reply: ${quote(Object(error).message)}`;
          throw new ExplorerError(name, reason, { status: reply.status });
        }
      }
      const paced = limiter ? () => limiter.execute(attempt, { signal }) : attempt;
      const retry = { maxRetries, initialDelay, signal, shouldRetry: isPassing };
      return retryWithBackoff(() => backOff(paced, signal), retry);
    },
  };
}

/** Etherscan gives its reason in `result`, and Sourcify a code and a message. Gateways vary. */
function findReason({ customCode, result, error, message }: Reply["body"]): string {
  const words = [result, Object(error).message ?? error, message].find(isText);
  return [customCode, words].filter(isText).join(": ");
}

const isText = (value: unknown) => typeof value === "string" && value !== "";

function parseObject(text: string): Reply["body"] | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}
