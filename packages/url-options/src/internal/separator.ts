import { InvalidSeparatorError } from "./errors.js";

export function checkSeparator(separator = ","): string {
  if (!/^[^\w\s\p{C}#%&+-]+$/u.test(separator)) throw new InvalidSeparatorError(separator);
  return separator;
}

/** Also true for a value that ends in the start of a longer separator, as `x:` does for `::`. */
export function holdsSeparator(value: string, separator: string): boolean {
  return (value + separator).indexOf(separator) < value.length;
}
