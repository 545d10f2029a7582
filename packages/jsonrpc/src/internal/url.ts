// URLs are taken apart here, and not by `URL`. React Native's has hardly any setters, and its
// getters throw in older versions and know only `http` in newer ones.
import { HIDDEN, type UrlParts } from "@ethin/primitives/internal/secrets";
import { InvalidOptionError } from "@ethin/utils";

/** The parts of an absolute URL, named as `URL` names them. */
export interface Url extends UrlParts {
  readonly protocol: string;
}

const PARTS = /^(\w+:)\/\/(?:([^:/?#]*):?([^/?#]*)@)?([^/?#]+)([^?#]*)([^#]*)(.*)$/;

/** The parts of `href`. All are empty if it is no absolute URL. */
export function splitUrl(href: string): Url {
  const match = PARTS.exec(href);
  const part = (index: number) => match?.[index] ?? "";
  return {
    protocol: part(1),
    username: part(2),
    password: part(3),
    host: part(4),
    pathname: part(5),
    search: part(6),
    hash: part(7),
  };
}

/** Checks the option `url`. In a page, an `http` URL may be relative. */
export function readUrl(location: string | URL, scheme: "http" | "ws"): Url & { href: string } {
  return withoutEcho("url", scheme, () => {
    const given = `${location}`;
    const { protocol, pathname } = splitUrl(given);
    const parsed = new URL(given, protocol ? undefined : globalThis.location?.href).href;
    // React Native adds a slash to any path, which can make it another path.
    const href = pathname && parsed === `${given}/` ? given : parsed;
    const url = { ...splitUrl(href), href };
    // A WebSocket takes no fragment.
    const isValid = scheme === "ws" ? /^wss?:/.test(href) && !url.hash : /^https?:/.test(href);
    return !!location && isValid && url.host && url;
  });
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

/** The URL's user and password, as Basic authentication sends them. Empty if it has neither. */
export const encodeCredentials = ({ username, password }: Url) =>
  // A URL holds only ASCII, so undoing its escapes one by one gives the bytes that btoa wants.
  username || password ? btoa(unescape(`${username}:${password}`)) : "";
