import { readOptionsParam, writeOptionsParam } from "ethin/url-options";

/** Chain ids never change, which makes them good keys for the stable format. */
export const chains: Record<number, string> = {
  1: "Ethereum",
  10: "Optimism",
  25: "Cronos",
  56: "BNB Chain",
  100: "Gnosis",
  130: "Unichain",
  137: "Polygon",
  146: "Sonic",
  324: "ZKsync",
  5000: "Mantle",
  8453: "Base",
  42161: "Arbitrum",
  42220: "Celo",
  43114: "Avalanche",
  59144: "Linea",
  534352: "Scroll",
};

/** The parameter is named after its format, so that a reload keeps the choice. */
export const formats = ["stable", "compatible"] as const;

export type Format = (typeof formats)[number];

export function writeSelection(selected: readonly string[], format: Format): string {
  const params = writeOptionsParam(new URLSearchParams(), format, chains, selected, { format });
  return params.get(format) ?? "";
}

export function readSelection(text: string, format: Format): string[] {
  const params = new URLSearchParams({ [format]: text });
  return [...(readOptionsParam(params, format, chains, { format }) ?? [])];
}
