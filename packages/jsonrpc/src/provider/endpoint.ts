import { InvalidOptionError } from "@ethin/utils";
import { checkPositive, type HttpOptions } from "./options.js";

/** Where requests go, and how to keep its secrets out of errors. */
export interface Endpoint {
  /** The only part of the URL that an error may show. */
  readonly host: string;
  readonly maxResponseBytes: number;
  send(body: string, signal: AbortSignal): Promise<Response>;
  /** A copy of text or JSON without the secrets, which servers and `fetch` both echo. */
  redact<Value>(value: Value): Value;
}

const HIDDEN = "[hidden]";

export function createEndpoint(location: string | URL, options: HttpOptions): Endpoint {
  const { fetch, maxResponseBytes = 2 ** 27 } = options;
  const url = withoutEcho("url", () => {
    const parsed = new URL(location, globalThis.location?.href);
    return location && /^https?:/.test(parsed.protocol) && parsed;
  });
  const headers = withoutEcho("headers", () => new Headers(options.headers));
  const { username, password, pathname, search, hash } = url;
  if ((username || password) && !headers.has("authorization")) {
    // A URL holds only ASCII, so undoing its escapes one by one gives the bytes that btoa wants.
    headers.set("authorization", `Basic ${btoa(unescape(`${username}:${password}`))}`);
  }
  if (!headers.has("content-type")) headers.set("content-type", "application/json");
  // `fetch` refuses a URL with credentials.
  url.username = url.password = "";

  const keys = [...headers].flatMap(([name, value]) =>
    /auth|key|token|secret|cookie/.test(name) ? value : [],
  );
  const secrets = [username, password, pathname + search, hash, ...keys]
    .flatMap((part) => [part, decode(part)])
    // Shorter words, such as `v2` and `base`, are no keys, and hiding them would garble messages.
    .flatMap((part) => [part, ...part.split(/[/?&=]/), ...part.split(/[^\w-]/)])
    .filter((part) => part.length > 5)
    .concat(password ? [password, decode(password)] : [])
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/\W/g, "\\$&");
      // A short password is hidden only as a whole word, or it would garble those that we go by.
      return new RegExp(secret.length > 5 ? literal : `(?<!\\w)${literal}(?!\\w)`, "g");
    });

  const hide = (_: string, value: unknown) =>
    // Hex is left alone, so that revert data stays exact.
    typeof value === "string" && !/^(Reverted )?0x[\da-f]*$/i.test(value)
      ? secrets.reduce((text, secret) => text.replace(secret, HIDDEN), value)
      : value;

  return {
    host: url.host,
    maxResponseBytes: checkPositive("maxResponseBytes", maxResponseBytes),
    send: (body, signal) =>
      (fetch ?? globalThis.fetch)(url.href, {
        method: "POST",
        headers: Object.fromEntries(headers),
        body,
        signal,
      }),
    redact: (value) => JSON.parse(JSON.stringify(value, hide)),
  };
}

/** The platform's own errors quote the value that they refuse. */
function withoutEcho<Value>(option: string, read: () => Value | false | ""): Value {
  try {
    const value = read();
    if (value) return value;
  } catch {}
  throw new InvalidOptionError(option, HIDDEN, "valid for http or https");
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
