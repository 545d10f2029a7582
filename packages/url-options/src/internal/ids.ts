interface MapIds {
  /** The keys that are safe integers, in ascending order. */
  readonly ids: readonly number[];
  /** Whether the map has any other key. */
  readonly hasStringKeys: boolean;
}

function isId(key: string): boolean {
  const id = Number(key);
  // Comparing the text keeps "01" and "1e3" from being taken for the keys 1 and 1000.
  return Number.isSafeInteger(id) && `${id}` === key;
}

/** Finds the number keys of a map. */
export function idsOf(map: object): MapIds {
  const keys = Object.keys(map);
  const ids = keys.filter(isId).map(Number);
  ids.sort((a, b) => a - b);
  return { ids, hasStringKeys: ids.length < keys.length };
}
