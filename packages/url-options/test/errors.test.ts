import { compressOptions, packOptions, unpackOptions } from "@ethin/url-options";
import { expect, it } from "vitest";

const cycle = {};
Object.assign(cycle, { cycle });

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

it.each([
  ["InvalidLinkError", { position: 2 }, () => unpackOptions([], "01")],
  [
    "InvalidSeparatorError",
    { separator: "a" },
    () => compressOptions([], [], { separationCharacter: "a" }),
  ],
  ["InvalidOptionError", { option: "x" }, () => packOptions([], ["x"])],
  ["InvalidOptionError", { option: "10" }, () => packOptions([1n], [10n])],
  ["InvalidOptionError", { option: "[object Object]" }, () => packOptions([], [cycle])],
  ["InvalidOptionError", { option: "Symbol(s)" }, () => packOptions([], [Symbol("s")])],
])("gives %s with %j as JSON", (name, fields, action) => {
  const error = thrownBy(action);
  expect(JSON.parse(JSON.stringify(error))).toEqual({ name, message: error.message, ...fields });
});
