// Messages quote the user's lists and arguments, in which a private key can stand by mistake.
import { createRedact, HARMLESS_LENGTH, HIDDEN } from "@ethin/primitives/internal/secrets";

/** Longer than any address. This also catches a key with a typing error, or in base58. */
const LONG_WORD = new RegExp(`[\\da-z]{${HARMLESS_LENGTH + 1},}`, "gi");

/** Twelve or more words, each as long as those of a seed phrase (BIP-39). */
const SEED_PHRASE = /\b[a-z]{3,8}(?:,? [a-z]{3,8}\b){11,}/g;

const isAmount = (word: string) => /^\d+$/.test(word);

/** The text without whatever may be a private key or a seed phrase. */
export const hideKeys = (text: string): string =>
  text.replace(LONG_WORD, (word) => (isAmount(word) ? word : HIDDEN)).replace(SEED_PHRASE, HIDDEN);

/** A node as messages name it. Some providers put the API key into the host name. */
export const showHost = (url: URL): string => createRedact(url)(url.host);
