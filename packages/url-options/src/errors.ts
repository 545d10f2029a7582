/** A link that cannot be read: a foreign character, a cut, or an unknown version. */
export class InvalidLinkError extends Error {
  override name = "InvalidLinkError";
  /** Where reading stopped, counted from 0. */
  declare readonly position: number;

  constructor(problem: string, position: number) {
    super(`Invalid link: ${problem} at position ${position}.`);
    this.position = position;
  }
}

/** A selected value, or a key of the map, that the format cannot carry. */
export class InvalidOptionError extends Error {
  override name = "InvalidOptionError";
  /** The value or the key. */
  declare readonly option: unknown;

  constructor(option: unknown, problem: string) {
    super(`Invalid option "${String(option)}": ${problem}.`);
    this.option = option;
  }
}

/** A separator that is empty, in the alphabet, or unsafe in a URL. */
export class InvalidSeparatorError extends Error {
  override name = "InvalidSeparatorError";
  declare readonly separator: string;

  constructor(separator: string) {
    super(`Invalid separator "${separator}": it must be safe in a URL and not in the alphabet.`);
    this.separator = separator;
  }
}
