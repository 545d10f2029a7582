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

/** Hides all of a URL but its host, and the `keys` given beside it. */
export function createRedact(url: URL, keys: readonly string[]): Redact {
  const { username, password, pathname, search, hash } = url;
  const secrets = [username, password, pathname + search, hash, ...keys]
    .flatMap((part) => [part, decode(part)])
    // Shorter words, such as `v2` and `base`, are no keys, and hiding them would garble messages.
    .flatMap((part) => [part, ...part.split(/[/?&=]/), ...part.split(/[^\w-]/)])
    .filter((part) => part.length > 5)
    .concat(password ? [password, decode(password)] : [])
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/\W/g, "\\$&");
      // A short password is hidden only as a whole word. Otherwise `ever` would garble `reverted`.
      return new RegExp(secret.length > 5 ? literal : `(?<!\\w)${literal}(?!\\w)`, "g");
    });

  const hide = (_: string, value: unknown) =>
    // Hex is left alone, so that revert data stays exact.
    typeof value === "string" && !/^(Reverted )?0x[\da-f]*$/i.test(value)
      ? secrets.reduce((text, secret) => text.replace(secret, HIDDEN), value)
      : value;
  return (value) => JSON.parse(JSON.stringify(value, hide));
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
