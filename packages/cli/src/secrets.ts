// Messages quote the user's lists and arguments, in which a private key can stand by mistake.
import { createRedact, HARMLESS_LENGTH, HIDDEN } from "@ethin/primitives/internal/secrets";

/** Longer than any address. This also catches a key with a typing error, or in base58. */
const LONG_WORD = new RegExp(`[\\da-z]{${HARMLESS_LENGTH + 1},}`, "gi");

/** Twelve or more words, each as long as those of a seed phrase (BIP-39). */
const SEED_PHRASE = /\b[a-z]{3,8}(?:,? [a-z]{3,8}\b){11,}/g;

const isAmount = (word: string) => /^\d+$/.test(word);

/** A URL given in the wrong place, with or without its scheme. */
const ENDPOINT =
  /\b[a-z]{2,9}:\/\/\w[^\s"']*|(?<![\w./-])(?:[\w-]{1,63}\.){1,9}(?:com|io|net|org|pro|xyz|dev)\/[^\s"']+/gi;

/** All of a URL but the plain names in its host can hold an API key. */
function hideEndpoint(text: string): string {
  const [scheme = ""] = /^[a-z]+:\/\//i.exec(text) ?? [];
  const [, rest = "", punctuation] = /^(.*?)([.,:;)]?)$/.exec(text.slice(scheme.length)) ?? [];
  if (!URL.canParse(`http://${rest}`)) return HIDDEN + punctuation;
  const url = new URL(`http://${rest}`);
  const hasMore = url.pathname + url.search + url.hash !== "/";
  return `${scheme}${showHost(url)}${hasMore ? `/${HIDDEN}` : ""}${punctuation}`;
}

/** The text without whatever may be a private key or a seed phrase. */
export const hideKeys = (text: string): string =>
  text.replace(LONG_WORD, (word) => (isAmount(word) ? word : HIDDEN)).replace(SEED_PHRASE, HIDDEN);

/** The same, and without the API key of any URL. */
export const hideSecrets = (text: string): string => hideKeys(text.replace(ENDPOINT, hideEndpoint));

/** A node as messages name it. Some providers put the API key into the host name. */
export const showHost = (url: URL): string => createRedact(url)(url.host);
