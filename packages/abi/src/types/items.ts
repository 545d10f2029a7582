import type { InputValues, OutputValues } from "./values.js";

/** An item's `inputs` or `outputs`. An item that has no such field has none. */
export type ListOf<Item, Field extends string> = Field extends keyof Item
  ? NonNullable<Item[Field]>
  : readonly [];

/** The arguments that a function, error or constructor takes. For overloads, a union. */
export type Args<Item> = Item extends unknown ? InputValues<ListOf<Item, "inputs">> : never;

/** The arguments of a function, error or constructor, decoded. */
export type DecodedArgs<Item, O = "bytes"> = Item extends unknown
  ? OutputValues<ListOf<Item, "inputs">, O>
  : never;

/** The outputs of a function, decoded: always an array. */
export type Results<Item, O = "bytes"> = Item extends unknown
  ? OutputValues<ListOf<Item, "outputs">, O>
  : never;

/** The outputs of a function as a caller thinks of them: nothing, the one value, or an array. */
export type Result<Item, O = "bytes"> = Unwrap<Results<Item, O>>;

type Unwrap<List extends readonly unknown[]> = number extends List["length"]
  ? unknown
  : List extends []
    ? undefined
    : List extends readonly []
      ? // biome-ignore lint/suspicious/noConfusingVoidType: hex output has viem's types
        void
      : List extends readonly [infer Only]
        ? Only
        : List;

/** The values that the outputs of a function are encoded from. */
export type ResultInputs<Item> = Item extends unknown
  ? InputValues<ListOf<Item, "outputs">>
  : never;

/** An `args` parameter that may be left out when there are no arguments. */
export type ArgsParameter<Values> = readonly [] extends Values ? [args?: Values] : [args: Values];
