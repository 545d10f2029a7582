import { AbiDefinitionError } from "../errors/classes.js";
import { refuse, reporting } from "../errors/fault.js";
import type { AbiLike, ItemLike } from "../types/model.js";
import { type Compiled, checkItem, compileItem, isNameless, selectorHex, typeOf } from "./item.js";
import { isSameItem } from "./snapshot.js";

interface Index {
  readonly items: readonly ItemLike[];
  /** What earlier searches found, by item type and then by key. */
  readonly found: Map<string | undefined, Map<string, readonly Compiled[]>>;
}

const indexes = /* @__PURE__ */ new WeakMap<AbiLike, Index>();

/** An array may have changed since it was indexed. Another iterable may be readable only once. */
function holdsSameItems(abi: AbiLike, items: readonly ItemLike[]): boolean {
  if (!Array.isArray(abi)) return true;
  for (let i = 0; i < items.length; i++) if (abi[i] !== items[i]) return false;
  return abi.length === items.length;
}

function indexOf(abi: AbiLike): Index {
  let index = indexes.get(abi);
  if (!index || !holdsSameItems(abi, index.items)) {
    const items = reporting(AbiDefinitionError, () => {
      if (typeof abi !== "object" || !abi?.[Symbol.iterator]) {
        refuse(abi, "an array of ABI items (Abi.from reads other forms)");
      }
      const list = [...abi];
      list.forEach(checkItem);
      return list;
    });
    index = { items, found: new Map() };
    indexes.set(abi, index);
  }
  return index;
}

export const itemsOf = (abi: AbiLike) => indexOf(abi).items;

/** The signature with `indexed` marks, which tell ERC-20's `Transfer` from ERC-721's. */
export function fullSignature({ item, signature, inputs }: Compiled): string {
  const types = inputs.members.map(({ type }, i) =>
    item.inputs?.[i]?.indexed ? `${type} indexed` : type,
  );
  return `${signature.split("(", 1)}(${types})`;
}

/** Drops names and spaces from a parameter list, and spells out `uint`. Far smaller than a parser. */
function tidy(list: string): string {
  return list
    .replace(/\s+/g, " ")
    .replace(/\btuple ?\(/g, "(")
    .replace(/([\w\])])(?: (?!indexed\b)[\w$]+)*( indexed)?(?: [\w$]+)*/g, "$1$2")
    .replace(/ (?!indexed)/g, "")
    .replace(/int\b/g, "int256");
}

function search(items: readonly ItemLike[], key: string): Compiled[] {
  if (key.startsWith("0x")) {
    const selector = key.toLowerCase();
    return items
      .filter((item) => !isNameless(typeOf(item)))
      .map((item) => compileItem(item))
      .filter((known) => selectorHex(known) === selector);
  }
  // A keyword may come first, and modifiers and `returns (…)` last.
  const [, name = key, list] = /^(?:\w+\s+)?([\w$]+)\s*(\(.*?\))[\w\s]*(?:\(.*)?$/s.exec(key) ?? [];
  const named = items
    .filter((item) => (isNameless(typeOf(item)) ? item.type : item.name) === name)
    .map((item) => compileItem(item));
  if (list === undefined) return named;
  const wanted = name + tidy(list);
  return named.filter((known) => known.signature === wanted || fullSignature(known) === wanted);
}

/** The distinct items with a name, a signature or a selector in hex. */
export function findItems(abi: AbiLike, key: string, type?: string): readonly Compiled[] {
  const { items, found } = indexOf(abi);
  const known = found.get(type)?.get(key);
  if (known?.every(({ item, snapshot }) => isSameItem(item, snapshot))) return known;
  const matches = search(type ? items.filter((item) => typeOf(item) === type) : items, key);
  // Merged ABIs repeat their items.
  const identities = matches.map((it) => [it.type, fullSignature(it), !it.item.anonymous].join());
  const distinct = matches.filter((_, i) => identities.indexOf(identities[i] as string) === i);
  // Failed searches are not cached. Their keys come from chain data, so the cache could grow
  // without limit.
  if (distinct.length > 0) found.set(type, (found.get(type) ?? new Map()).set(key, distinct));
  return distinct;
}
