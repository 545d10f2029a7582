// What errors and reports hide: the secrets of an endpoint, and whatever may be a private key.

/** Copies text or JSON without the secrets, which servers and `fetch` both echo. */
export type Redact = <Value>(value: Value) => Value;

/** What stands in place of a secret. */
export const HIDDEN = "[hidden]";

/** Values up to this many characters are too short to be a private key or a seed phrase. */
export const HARMLESS_LENGTH = 48;

/** Whether text is a private key, give or take a typing error, quotes or spaces. */
export const looksLikeKey = (text: string) => text.length <= 70 && /[\da-f]{32}/i.test(text);

/** Whether a value holds anything, at any depth, that is long enough to be a private key. */
export function mayHoldKey(value: unknown): boolean {
  // A set visits what is added to it on the way, and visits a cycle once.
  const parts = new Set([value]);
  for (const part of parts) {
    if (ArrayBuffer.isView(part)) {
      if (part.byteLength >= 32) return true;
    } else if (Object(part) === part) {
      for (const inner of Object.values(part as object)) parts.add(inner);
    } else if (String(part).length > HARMLESS_LENGTH) return true;
  }
  return false;
}

/** The parts of a URL that can hold a secret. A `URL` has them all. */
export type UrlParts = Pick<URL, "username" | "password" | "host" | "pathname" | "search" | "hash">;

/** Shorter parts of a URL, such as `v2` and `base`, are no keys. Hiding them would garble messages. */
const MIN_KEY_LENGTH = 6;

/** A name that a person chose, such as `eth-mainnet`, `rpc2` or `us-east-1`. */
const PLAIN_NAME = /^[a-z]{1,9}\d{0,2}(-[a-z]{0,9}\d{0,2}){0,2}$/i;

/** The labels of a host that may be keys. A domain's own name gets more room than a subdomain's. */
const keysInHost = (host: string) =>
  (host.match(/[\w-]{12,}|[\w-]{6,}(?=\.[^.]+\.)/g) ?? []).filter((name) => !PLAIN_NAME.test(name));

/**
 * Hides the `keys`, such as the values of headers, and all of a URL but the plain names in its host.
 * Letter case is ignored. `redact(url.host)` is how a message names the endpoint.
 */
export function createRedact(url: UrlParts, keys: readonly string[] = []): Redact {
  const { username, password, host, pathname, search, hash } = url;
  const spellings = (part: string) => [part, decode(part), encodeURIComponent(part)];
  // One or two characters, as in the header `x-version: 2`, are a secret only as a password.
  const wholes = [username, ...keys].filter((part) => part.length > 2).concat(password || []);
  const pieces = [...wholes, ...keysInHost(host), pathname + search, hash]
    .flatMap(spellings)
    .flatMap((part) => [part, ...part.split(/[/?&=]/), ...part.split(/[^\w-]/)])
    .filter((part) => part.length >= MIN_KEY_LENGTH);
  const patterns = [...wholes.flatMap(spellings), ...pieces]
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/\W/g, "\\$&");
      // A short secret is hidden only as a whole word. Otherwise `ever` would garble `reverted`.
      return secret.length < MIN_KEY_LENGTH ? `(?<!\\w)${literal}(?!\\w)` : literal;
    });
  if (!patterns.length) return (value) => value;
  const secrets = new RegExp(patterns.join("|"), "gi");

  function hide(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(hide);
    if (Object(value) === value) {
      // A field's name can be the secret too.
      return Object.fromEntries(hide(Object.entries(value as object)) as [string, unknown][]);
    }
    if (typeof value !== "string" && typeof value !== "number") return value;
    const shown = `${value}`.replace(secrets, HIDDEN);
    return shown === `${value}` ? value : shown;
  }
  return hide as Redact;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
