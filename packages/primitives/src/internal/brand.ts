declare const brand: unique symbol;

/** Marks a value as validated. Names add up, so an `Address` is also `Bytes`. */
export type Brand<Base, Name extends string> = Base & {
  readonly [brand]: { readonly [Key in Name]: true };
};

/** Refuses branded values, so that an amount in one unit cannot be read as another. */
export type Unbranded<Base> = Base & { readonly [brand]?: never };
