/** The map's options in its order. `Object.values` would close an array's holes, and move what follows. */
export const slotsOf = (map: object): readonly unknown[] =>
  Array.isArray(map) ? map : Object.values(map);
