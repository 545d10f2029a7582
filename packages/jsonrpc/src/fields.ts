// Converting nested values, in either direction, with errors that say where a bad one stood.
import { InvalidValueError } from "@ethin/primitives/Errors";
import { InvalidFieldError } from "./errors/InvalidFieldError.js";

/** Validates and converts one value. Each declares the input it is meant for, and checks it. */
export type Convert<Output = unknown> = (value: never) => Output;

export function convertAt<Output>(step: string, value: unknown, convert: Convert<Output>): Output {
  try {
    return convert(value as never);
  } catch (error) {
    if (error instanceof InvalidFieldError) {
      throw new InvalidFieldError(step + error.path.replace(/^(?!\[)/, "."), error.cause);
    }
    throw error instanceof InvalidValueError ? new InvalidFieldError(step, error) : error;
  }
}

export function convertList<Output>(list: unknown, convert: Convert<Output>): Output[] {
  if (!Array.isArray(list)) throw new InvalidValueError(list, "an array");
  return Array.from(list, (item, i) => convertAt(`[${i}]`, item, convert));
}

export const listOf =
  <Output>(convert: Convert<Output>) =>
  (list: unknown) =>
    convertList(list, convert);

export function assertRecord(value: unknown): asserts value is Record<string, unknown> {
  if (typeof value !== "object" || !value || Array.isArray(value) || ArrayBuffer.isView(value)) {
    throw new InvalidValueError(value, "an object");
  }
}

/**
 * A copy with the known fields converted and the others passed through `other`. A field that is not
 * `required` may be null, which is kept, or undefined, which is dropped.
 */
export function convertFields(
  value: unknown,
  known: Readonly<Record<string, Convert>>,
  required: readonly string[] = [],
  other: Convert = (field) => field,
): Record<string, unknown> {
  assertRecord(value);
  const copy = { ...value };
  for (const key of required) copy[key] ??= undefined;
  for (const key of Object.keys(copy)) {
    const field = copy[key];
    if (field != null || required.includes(key)) {
      copy[key] = convertAt(key, field, (Object.hasOwn(known, key) && known[key]) || other);
    } else if (field === undefined) delete copy[key];
  }
  return copy;
}
