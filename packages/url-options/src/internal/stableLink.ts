import { ALPHABET, forEachBit, toDigits } from "./alphabet.js";
import { InvalidLinkError } from "./errors.js";
import { KEY_LIST_HEAD, MARK, NEGATIVE_MARK } from "./format.js";
import { idsOf } from "./ids.js";
import { readKeyList, writeKeyList } from "./keyList.js";
import { checkedDigits, isMarked } from "./mark.js";
import { readBlock } from "./readBlock.js";
import { locate } from "./selection.js";
import type { Selection } from "./types.js";
import { writeBlock } from "./writeBlock.js";

/** Those of `keys` whose values are selected, in order, and the values that are under no key. */
function selectKeys<Key>(map: object, keys: readonly Key[], selected: Selection) {
  const [digits, unknown] = locate(
    keys.map((key) => map[key as never]),
    selected,
  );
  const found: Key[] = [];
  forEachBit(digits, (index) => found.push(keys[index] as Key));
  return { found, unknown };
}

function writeIds(ascending: readonly number[]): string {
  if ((ascending[0] ?? 0) >= 0) return writeBlock(ascending);
  const negated = ascending.filter((id) => id < 0).map((id) => -id);
  const natural = ascending.slice(negated.length);
  return NEGATIVE_MARK + writeBlock(negated.reverse()) + writeBlock(natural);
}

/** The link for the selected values that are in the map, and the values that are not. */
export function writeStable(map: object, selected: Selection) {
  const { ids, hasStringKeys } = idsOf(map);
  if (hasStringKeys) {
    const { found, unknown } = selectKeys(map, Object.keys(map), selected);
    return { link: writeKeyList(found), unknown };
  }
  const { found, unknown } = selectKeys(map, ids, selected);
  return { link: writeIds(found), unknown };
}

function characterAt(digits: readonly number[], position: number): string | undefined {
  return ALPHABET[digits[position] as number];
}

/** The keys of the map that the link at `start` selects, and the position after the link. */
function readKeys(map: object, digits: readonly number[], start: number) {
  const head = characterAt(digits, start);
  // The link decides the version, because a map can gain or lose its string keys after a write.
  if (head === KEY_LIST_HEAD) {
    const { keys, end } = readKeyList(digits, start);
    return { keys: Object.keys(map).filter((key) => keys.has(key)), end };
  }
  const negated = head === NEGATIVE_MARK ? readBlock(digits, start + 1) : undefined;
  const natural = readBlock(digits, negated?.end ?? start);
  const ids = idsOf(map).ids.filter((id) => (id < 0 ? negated?.has(-id) : natural.has(id)));
  return { keys: ids, end: natural.end };
}

/** Reads a stable link, marked or not. Only a marked one can have appended values. */
export function readStable(map: object, text: string, allowsAppended: boolean): Set<unknown> {
  const marked = isMarked(text);
  const digits = marked ? checkedDigits(text) : toDigits(text);
  let { keys, end } = readKeys(map, digits, marked ? MARK.length : 0);
  const selected = new Set<unknown>();
  for (const key of keys) selected.add(map[key as never]);

  if (marked && allowsAppended && characterAt(digits, end) === KEY_LIST_HEAD) {
    const appended = readKeyList(digits, end);
    for (const value of appended.keys) selected.add(value);
    end = appended.end;
  }
  if (end < digits.length) throw new InvalidLinkError("surplus characters", end);
  return selected;
}
