import type { ListKind } from "./types.js";

/** What a heading says its column holds. `address` is an address, without saying whose. */
export type Role = ListKind | "address";

const ADDRESS = /^(addr|address(es)?|adress?(e[ns]?)?|direccion|endereco|indirizzo|адрес|地址)$/;

const ROLES: Record<ListKind, RegExp> = {
  token: /^(token|contract|asset|currency|coin|erc20|collection)s?$/,
  holder:
    /^((token|stake|share)?holder|wallet|owner|account|safe|user|receiver|recipient|beneficiar(y|ie)|payee|voter|member|staker|depositor|claimant|claimer|participant)s?$/,
};

/** Parties who may be the holders, but whom an export also lists beside them. */
const PARTY = /^(from|to|sender|buyer|seller|investor|contributor|delegator|follower)s?$/;

/** Words that may stand beside "address" without saying whose it is. */
const NEUTRAL =
  /^(eth|ethereum|evm|mainnet|l[12]|public|hex|hash|0x|list|what|is|your|the|s|checksum(med)?)$/;

/** `tokenHolder`, `token_holder`, `TOKENADDRESS` and `Token Holder (hex)` all become two words. */
function toWords(heading: string): string[] {
  return (
    heading
      .replace(/\(.*?\)/g, " ")
      .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replace(/(?<=\p{L})(?=addr|adress|(?<=wallet|holder|owner|account)id\b)/gu, " ")
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

const toNouns = (heading: string) =>
  toWords(heading).filter((word) => !NEUTRAL.test(word) && !ADDRESS.test(word));
const saysAddress = (heading: string) => toWords(heading).some((word) => ADDRESS.test(word));
const isPreposition = (word: string) => word === "of" || word === "for";

/**
 * The last noun decides, as in English: a "Token Holder" is a holder, and a "Wallet Name" or a
 * "Delegate Address" has no role. Before "of" it is the other way round: "Owner of token".
 */
export function roleOf(heading: string): Role | undefined {
  // `is_contract` holds yes or no.
  if (toWords(heading)[0] === "is") return undefined;
  const nouns = toNouns(heading);
  const preposition = nouns.findIndex(isPreposition);
  const noun = nouns.at(preposition > 0 ? preposition - 1 : -1);
  if (noun === undefined) return saysAddress(heading) ? "address" : undefined;
  return (["token", "holder"] as const).find((kind) => ROLES[kind].test(noun));
}

/** Whether a heading names the kind and nothing else, unlike "Referrer Wallet" or "Reward Token". */
export function namesOnly(heading: string, kind: ListKind): boolean {
  const fits = (word: string) =>
    ROLES[kind].test(word) || isPreposition(word) || /^(token|nft)s?$/.test(word);
  return roleOf(heading) === kind && toNouns(heading.replace(/[()]/g, " ")).every(fits);
}

/** Whether any word of a heading suggests the kind, as those of `holder_id` and `to` do. */
export const hintsAt = (heading: string, kind: ListKind): boolean =>
  toWords(heading.replace(/[()]/g, " ")).some(
    (word) => ROLES[kind].test(word) || (kind === "holder" && PARTY.test(word)),
  );

/** Whether a cell could head a column of addresses. */
export const isAddressHeading = (cell: string): boolean =>
  roleOf(cell) !== undefined || saysAddress(cell);

/** Headings are compared without regard to case, spacing or how accents are stored. */
export function isSameHeading(a: string, b: string): boolean {
  const fold = (text: string) => text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
  return fold(a) === fold(b);
}

/** Less strictly, `token_id`, `Token ID` and `tokenId` are one name. */
export function isSameName(a: string, b: string): boolean {
  const fold = (text: string) =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s_'"\p{Cf}-]/gu, "");
  return a !== "" && fold(a) === fold(b);
}
