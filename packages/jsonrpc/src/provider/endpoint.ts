import { InvalidOptionError } from "@ethin/utils";
import { isObject } from "../errors/layers.js";

/** Where requests go, and how to keep its secrets out of errors. */
export interface Endpoint {
  readonly url: string;
  /** The only part of the URL that an error may show. */
  readonly host: string;
  readonly headers: Readonly<Record<string, string>>;
  /** A copy of text or JSON without the secrets, which servers and `fetch` both echo. */
  redact<Value>(value: Value): Value;
}

const HIDDEN = "[hidden]";

export function createEndpoint(location: string | URL, init?: HeadersInit): Endpoint {
  const url = withoutEcho("url", "an http or https URL", () => {
    const parsed = location ? new URL(location, globalThis.location?.href) : undefined;
    return parsed && /^https?:/.test(parsed.protocol) ? parsed : undefined;
  });
  const headers = withoutEcho("headers", "valid HTTP headers", () => new Headers(init));
  const { username, password, pathname, search, hash } = url;
  if ((username || password) && !headers.has("authorization")) {
    // A URL holds only ASCII, so undoing its escapes one by one gives the bytes that btoa wants.
    const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    headers.set("authorization", `Basic ${btoa(bytes)}`);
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
    .sort((a, b) => b.length - a.length);

  function redact(value: unknown): unknown {
    // Hex is left alone, so that revert data stays exact.
    if (typeof value === "string" && !/^(Reverted )?0x[\da-f]*$/i.test(value)) {
      return secrets.reduce((text, secret) => text.replaceAll(secret, HIDDEN), value);
    }
    if (!isObject(value)) return value;
    if (Array.isArray(value)) return value.map(redact);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redact(item)]));
  }

  return {
    url: url.href,
    host: url.host,
    headers: Object.fromEntries(headers),
    redact: redact as Endpoint["redact"],
  };
}

/** The platform's own errors quote the value that they refuse. */
function withoutEcho<Value>(
  option: string,
  expected: string,
  read: () => Value | undefined,
): Value {
  try {
    const value = read();
    if (value) return value;
  } catch {}
  throw new InvalidOptionError(option, HIDDEN, expected);
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
