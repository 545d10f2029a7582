import { EthinError } from "@ethin/primitives/Errors";

/** What went wrong with one value, and where it stood. */
export interface AbiErrorDetails {
  /** Such as `orders[2].amount`. Empty when the fault is not in one parameter. */
  readonly path: string;
  /** What should have stood there, in words. */
  readonly expected: string;
  /** The value as the message shows it, cut short when long. */
  readonly received: string;
  /** The signature of the function, event or error, where there is one. */
  readonly signature?: string | undefined;
  /** The signatures among which no single one could be chosen. */
  readonly candidates?: readonly string[] | undefined;
  /** The error behind this one, if any. */
  readonly cause?: unknown;
}

/** The base of every error that the codec throws. */
export class AbiBaseError extends EthinError implements AbiErrorDetails {
  override name = "AbiBaseError";
  declare readonly path: string;
  declare readonly expected: string;
  declare readonly received: string;
  declare readonly signature: string | undefined;
  declare readonly candidates: readonly string[] | undefined;

  constructor({ cause, detail = "", ...details }: AbiErrorDetails & { detail?: string }) {
    const { path, expected, received, signature } = details;
    const place = `${path && ` at ${path}`}${signature ? ` in ${signature}` : ""}`;
    super(`Expected ${expected}${place}, got ${received}.${detail}`, cause ? { cause } : {});
    Object.assign(this, details);
  }
}

/** A value does not fit its type. */
export class AbiEncodingError extends AbiBaseError {
  override name = "AbiEncodingError";
}

/** Data is not an encoding of the declared types, or would decode to more than the limit. */
export class AbiDecodingError extends AbiBaseError {
  override name = "AbiDecodingError";
}

/** The number of arguments is wrong, or they do not select exactly one overload. */
export class AbiParameterMismatchError extends AbiEncodingError {
  override name = "AbiParameterMismatchError";
}

/** Data is too short to hold a selector, or starts with that of another item. */
export class AbiInvalidSelectorError extends AbiDecodingError {
  override name = "AbiInvalidSelectorError";
}

/** An ABI, one of its items or a signature is malformed. */
export class AbiDefinitionError extends AbiBaseError {
  override name = "AbiDefinitionError";
}

/** The ABI has no item with this name, signature or selector. */
export class AbiItemNotFoundError extends AbiBaseError {
  override name = "AbiItemNotFoundError";
  /** The name, signature or selector that was asked for. */
  declare readonly key: string;

  constructor(key: string, type = "item") {
    super({ path: "", expected: `the ABI to have the ${type} ${key}`, received: "no match" });
    this.key = key;
  }
}

/** The WebAssembly module could not be loaded, or was used before `init`. */
export class AbiWasmError extends AbiBaseError {
  override name = "AbiWasmError";
}
