import {
  type Duration,
  InvalidOptionError,
  type Limiter,
  retryWithBackoff,
  withTimeout,
} from "@ethin/utils";
import { ExplorerError, ExplorerRateLimitError } from "./Explorer.js";

/** What every explorer takes. */
export interface ExplorerOptions {
  /** The API's base URL, for a self-hosted or compatible service. By default the public one. */
  readonly url?: string | undefined;
  /** What sends the requests. By default the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * Paces the requests. By default nothing does, and a request that is refused waits and is
   * retried.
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
  /** The explorer's own words, made safe to show. */
  quote(words: unknown): string;
}

export function parseUrl(url: string): URL {
  // The platform's error would repeat the URL, and with it any key.
  if (!URL.canParse(url)) throw new InvalidOptionError("url", "other text", "an absolute URL");
  return new URL(url);
}

const isPassing = (error: unknown) =>
  error instanceof ExplorerRateLimitError ||
  (error instanceof ExplorerError && (error.status ?? 500) >= 500);

/** Fetches JSON and interprets it with `read`. Rate limits and temporary faults are retried. */
export function getJson<Result>(
  explorer: string,
  url: URL,
  options: ExplorerOptions & {
    readonly apiKey?: string | undefined;
    readonly signal?: AbortSignal | undefined;
  },
  read: (reply: Reply) => Result,
): Promise<Result> {
  const { limiter, maxRetries, initialDelay, timeout = 30_000, signal, apiKey } = options;
  const secrets = apiKey ? [url.search, apiKey, encodeURIComponent(apiKey)] : [];
  const quote = (words: unknown) =>
    secrets.reduce((text, secret) => text.replaceAll(secret, "…"), String(words)).slice(0, 200);

  async function download(signal: AbortSignal) {
    const response = await (options.fetch ?? fetch)(url.href, { signal });
    return { response, text: await response.text() };
  }

  async function attempt(): Promise<Result> {
    const { response, text } = await withTimeout(download, { ms: timeout, signal }).catch(
      (error) => {
        if (error instanceof InvalidOptionError) throw error;
        // No cause: a fetch error can hold the URL.
        throw new ExplorerError(
          explorer,
          `no reply: ${quote(error?.cause?.code ?? error?.message)}`,
        );
      },
    );
    const { status } = response;
    if (status === 429) {
      const retryAfter = Number(response.headers.get("retry-after")) * 1000 || undefined;
      throw new ExplorerRateLimitError(explorer, "too many requests", status, retryAfter);
    }
    const body = parseObject(text);
    if (!body)
      throw new ExplorerError(explorer, `HTTP ${status} without JSON: ${quote(text)}`, { status });
    try {
      return read({ status, body, quote });
    } catch (cause) {
      if (cause instanceof ExplorerError) throw cause;
      throw new ExplorerError(explorer, `unreadable reply: ${quote(Object(cause).message)}`, {
        status,
        cause,
      });
    }
  }

  const paced = limiter ? () => limiter.execute(attempt, { signal }) : attempt;
  return retryWithBackoff(paced, { maxRetries, initialDelay, signal, shouldRetry: isPassing });
}

function parseObject(text: string): Reply["body"] | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}
