import type { Kind } from "./types.js";

/** What a heading says its column holds. `address` is an address, without saying whose. */
export type Role = Kind | "address";

const ADDRESS = /^(addr|address(es)?|adress?(e[ns]?)?|direccion|endereco|indirizzo|адрес|地址)$/;

const ROLES: Record<Kind, RegExp> = {
  token: /^(token|contract|asset|currency|coin|erc20)s?$/,
  holder:
    /^((token|stake|share)?holder|wallet|owner|account|user|receiver|recipient|beneficiar(y|ie)|payee|voter|member|staker|depositor|claimant|claimer|participant)s?$/,
};

/** Words that may stand beside "address" without saying whose it is. */
const NEUTRAL = /^(eth|ethereum|evm|public|hex|hash|0x|list|your|the|checksum(med)?)$/;

/** `tokenHolder`, `token_holder`, `TOKENADDRESS` and `Token Holder (hex)` all become two words. */
function toWords(heading: string): string[] {
  return (
    heading
      .replace(/\(.*?\)/g, " ")
      .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replace(/(?<=\p{L})(?=addr|adress)/gu, " ")
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/**
 * The last noun decides, as in English: a "Token Holder" is a holder, and a "Wallet Name" or a
 * "Delegate Address" has no role. Before "of" it is the other way round: "Owner of token".
 */
export function roleOf(heading: string): Role | undefined {
  const words = toWords(heading).filter((word) => !NEUTRAL.test(word));
  const nouns = words.filter((word) => !ADDRESS.test(word));
  const preposition = nouns.findIndex((word) => word === "of" || word === "for");
  const noun = nouns.at(preposition > 0 ? preposition - 1 : -1);
  if (noun === undefined) return words.length > 0 ? "address" : undefined;
  return (["token", "holder"] as const).find((kind) => ROLES[kind].test(noun));
}

/** Whether a cell could head a column of addresses. */
export const isAddressHeading = (cell: string): boolean =>
  roleOf(cell) !== undefined || toWords(cell).some((word) => ADDRESS.test(word));

/** Headings are compared without regard to case, spacing or how accents are stored. */
export function isSameHeading(a: string, b: string): boolean {
  const fold = (text: string) => text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
  return fold(a) === fold(b);
}
