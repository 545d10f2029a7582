import type { AddressList } from "../AddressList.js";
import type { TokenInfo } from "./tokens.js";

/** A scan's lists. Its rows are every holder of the first token, then every holder of the next. */
export interface Holdings {
  readonly tokens: readonly TokenInfo[];
  readonly holders: AddressList;
}

export const tokenIndex = ({ holders }: Holdings, row: number): number =>
  Math.floor(row / holders.length);

export const tokenAt = (holdings: Holdings, row: number): TokenInfo =>
  holdings.tokens[tokenIndex(holdings, row)] as TokenInfo;
