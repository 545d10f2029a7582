/** `JSON.stringify` would leave out an error's message, and throw on a bigint or a cycle in it. */
class PrintableError extends Error {
  /** The error's name, message and fields. An option of any type is given as text. */
  toJSON(this: Error & { option?: unknown }): object {
    return { ...this, message: this.message, option: this.option?.toString() };
  }
}

/** Thrown for a link that cannot be read, such as one that is cut short or has a stray character. */
export class InvalidLinkError extends PrintableError {
  override name = "InvalidLinkError";
  /** Where reading stopped, counted from 0. */
  declare readonly position: number;

  constructor(problem: string, position: number) {
    super(`Invalid link: ${problem} at position ${position}.`);
    this.position = position;
  }
}

/** Thrown for a selected value that the format cannot store, and for an unknown setting. */
export class InvalidOptionError extends PrintableError {
  override name = "InvalidOptionError";
  /** The value that was refused. */
  declare readonly option: unknown;

  constructor(option: unknown, problem: string) {
    super(`Invalid option "${String(option)}": ${problem}.`);
    this.option = option;
  }
}

/** Thrown for a separator that is empty, in the alphabet, or unsafe in a URL. */
export class InvalidSeparatorError extends PrintableError {
  override name = "InvalidSeparatorError";
  /** The separator that was refused. */
  declare readonly separator: string;

  constructor(separator: string) {
    super(
      `Invalid separator "${separator}": expected a string safe in a URL, not in the alphabet.`,
    );
    this.separator = separator;
  }
}
