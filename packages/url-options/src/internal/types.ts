/** Options under string keys. The stable format stores the keys, and the compatible one their order. */
export type StringOptionMap<Value = string> = { readonly [key: string]: Value };

/** Options under number keys. These give the shortest links in the stable format. */
export type NumberOptionMap<Value = string> = { readonly [id: number]: Value };

/** Options in a list. */
export type ArrayOptionMap<Value = string> = readonly Value[];

/** Every option that can be selected. */
export type OptionMap<Value = string> =
  StringOptionMap<Value> | NumberOptionMap<Value> | ArrayOptionMap<Value>;

/** The selected values, not their keys. */
export type SelectedOptions<Value = string> = Set<Value>;

/** The values of a map: a union of literals when the map is `as const`. */
export type OptionValue<Options> = Options extends readonly (infer Value)[]
  ? Value
  : Options[keyof Options];

/** What a function that writes a link accepts as the selection. */
export type Selection = ReadonlySet<unknown> | readonly unknown[];
