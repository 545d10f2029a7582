/** `JSON.stringify` would leave out an error's message. */
class PrintableError extends Error {
  /** The error's name, message and fields. */
  toJSON(): object {
    return { ...this, message: this.message };
  }
}

/** Thrown when an option of `compactTools` is unknown or has an invalid value. */
export class InvalidCompactOptionError extends PrintableError {
  override name = "InvalidCompactOptionError";
  /** The name of the option. */
  declare readonly option: string;

  constructor(option: string, value: unknown, expected: string) {
    super(`Expected ${option} to be ${expected}, got ${String(value)}.`);
    this.option = option;
  }
}

/** Thrown under `fallbackToJson: "error"` when a tool's input cannot be written as `key=value` pairs. */
export class UnsupportedSchemaError extends PrintableError {
  override name = "UnsupportedSchemaError";
  /** The name of the tool. */
  declare readonly toolName: string;
  /** The first field that cannot be written, as a dot path. Empty for the input as a whole. */
  declare readonly path: string;

  constructor(toolName: string, path: string) {
    super(
      `${path ? `The field ${path}` : "The input"} of the tool ${toolName} cannot be written as ` +
        'key=value pairs. Simplify it, or set fallbackToJson to "complex" or "force".',
    );
    this.toolName = toolName;
    this.path = path;
  }
}

/** Thrown when a tool's schema, or a call in the history, is nested too deep to be written as text. */
export class ValueTooDeepError extends PrintableError {
  override name = "ValueTooDeepError";
  /** How many levels a value may have. */
  declare readonly limit: number;

  constructor(limit: number) {
    super(`A tool's schema or input is circular, or nested deeper than ${limit} levels.`);
    this.limit = limit;
  }
}
