import { HIDDEN } from "@ethin/primitives/internal/secrets";
import { InvalidOptionError } from "@ethin/utils";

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
