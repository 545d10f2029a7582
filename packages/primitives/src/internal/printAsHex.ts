import { encodeHex, isBytes } from "./hex.js";

const inspect = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// Not enumerable, so that the bytes stay deep-equal to plain ones. Those of a subclass would not.
const asHex = {
  configurable: true,
  value(this: Uint8Array) {
    return encodeHex(this);
  },
};

/**
 * Makes bytes print as hex in a template, in JSON and in Node's `console.log`. They stay
 * deep-equal to a plain `Uint8Array`. What ethin reads from a node has been through it already.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * const data = Bytes.printAsHex(Bytes.from("0xc0ffee"));
 * JSON.stringify({ data }); // {"data":"0xc0ffee"}
 * ```
 * @param value Bytes, or arrays and objects that hold bytes at any depth, without cycles.
 * @returns The same value, changed in place.
 */
export function printAsHex<Value>(value: Value): Value {
  if (typeof value !== "object") return value;
  if (isBytes(value)) {
    Object.defineProperty(value, "toString", asHex);
    Object.defineProperty(value, "toJSON", asHex);
    Object.defineProperty(value, inspect, asHex);
  } else if (Array.isArray(value)) for (const part of value) printAsHex(part);
  else for (const key in value) printAsHex(value[key]);
  return value;
}
