// Lists of tokens on several chains: a column of chains, or an address for each chain.
import { chainIdOf, isKnownChain, nameChain } from "../chain/names.js";
import { InputError } from "../errors.js";
import { nameColumns } from "./column.js";
import type { Column, InputFile } from "./types.js";

/** Stands for a chain that is not the node's, and whose id is not known. */
export const ANOTHER_CHAIN = -1;

const CHAIN_HEADING = /^(chain|blockchain|network)[ _-]?(id|name)?$/i;

/** Gives the chain of a table's row: nothing if it names none, and NaN if its name says nothing. */
export async function findChainColumn(source: InputFile, columns: readonly Column[]) {
  // A holder has one address on every chain.
  const headed = source.kind === "token" ? columns.filter(isChainColumn) : [];
  const column = headed.find(({ heading }) => /id$/i.test(heading)) ?? headed[0];
  if (!column) return () => undefined;
  const index = columns.indexOf(column);
  const names = new Set(column.sample.filter(Boolean));
  const chainId = await source.chainId();
  // Once the node's chain has its name in the table, an unknown name is another chain.
  const isNamed = [...names].some((name) => chainIdOf(name) === chainId);
  return (cells: readonly string[]): number | undefined => {
    const name = cells[index];
    if (!name) return undefined;
    const isOnlyName = names.size === 1 && names.has(name);
    return chainIdOf(name) ?? (isNamed ? ANOTHER_CHAIN : isOnlyName ? undefined : Number.NaN);
  };
}

const isChainColumn = ({ heading }: Column) => CHAIN_HEADING.test(heading);

/** In capitals, `ETH` and `BNB` are symbols. `base` also stands beside `quote`. */
export const namesChain = (key: string): boolean =>
  !/^(?:[A-Z]+|base)$/.test(key) && isKnownChain(chainIdOf(key));

/** Whether these keys of the object called `name` are chains. */
export function isByChain(name: unknown, keys: readonly string[], isInList: boolean): boolean {
  if (/^(platforms|chains|networks)$/.test(String(name))) return true;
  // Keys that count up are ids.
  if (keys.includes("0") || keys.includes("2") || !keys.some(namesChain)) return false;
  // Outside a list, the keys could as well be the names of tokens.
  return isInList || keys.every((key) => chainIdOf(key) !== undefined);
}

/** Of fields that each belong to a chain, those of the node's. */
export async function onThisChain<Field extends { readonly chain: string | undefined }>(
  source: InputFile,
  fields: readonly Field[],
  headingOf: (field: Field) => string,
): Promise<Field[]> {
  const chainId = await source.chainId();
  const own = fields.filter(({ chain = "" }) => chainIdOf(chain) === chainId);
  if (own.length > 0) return own;
  const columns = fields.map((field) => ({ heading: headingOf(field) }));
  const names = nameColumns(columns, [...columns.keys()]);
  throw new InputError(
    `${source.name}: has addresses for several chains (${names}), and none is known to be chain ${nameChain(chainId)}. If one is, choose it with ${source.columnSyntax}.`,
  );
}
