/** An option of `compactTools` has a value that it does not know. */
export class InvalidCompactOptionError extends Error {
  override name = "InvalidCompactOptionError";
  declare readonly option: string;

  constructor(option: string, value: unknown, expected: string) {
    super(`Expected ${option} to be ${expected}, got ${String(value)}.`);
    this.option = option;
  }
}

/** Under `fallbackToJson: "error"`, a tool's input cannot be written as `key=value` pairs. */
export class UnsupportedSchemaError extends Error {
  override name = "UnsupportedSchemaError";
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
