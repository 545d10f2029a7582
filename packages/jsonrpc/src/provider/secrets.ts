import { InvalidOptionError } from "@ethin/utils";

/** Copies text or JSON without the secrets, which servers and `fetch` both echo. */
export type Redact = <Value>(value: Value) => Value;

const HIDDEN = "[hidden]";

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

/** Reads an option that can hold a key. The platform's own errors would quote the value. */
export function withoutEcho<Value>(
  option: string,
  scheme: string,
  read: () => Value | false | "",
): Value {
  try {
    const value = read();
    if (value) return value;
  } catch {}
  throw new InvalidOptionError(option, HIDDEN, `valid for ${scheme} or ${scheme}s`);
}

/** The URL's user and password, as Basic authentication sends them. */
export const encodeCredentials = ({ username, password }: URL) =>
  // A URL holds only ASCII, so undoing its escapes one by one gives the bytes that btoa wants.
  btoa(unescape(`${username}:${password}`));

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
