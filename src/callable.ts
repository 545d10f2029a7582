import { printing } from "./printing.js";

type AnyFunction = (...args: never[]) => unknown;

/** The functions of a module that make a new value of its type. */
const MAKERS = [
  "encode",
  "from",
  "fromBigInt",
  "fromBytes",
  "fromCreate",
  "fromCreate2",
  "fromCreate2Hash",
  "fromHex",
  "fromNumber",
  "fromPublicKey",
  "fromSignature",
  "fromString",
  "parse",
] as const;

type Maker = (typeof MAKERS)[number];

/** A module's `from` as a function of its own, carrying the module. Makers and constants give `Value`. */
export type Callable<Module extends { from: AnyFunction }, Value> = ((
  ...args: Parameters<Module["from"]>
) => Value) & {
  readonly [Name in keyof Module]: Name extends Maker
    ? Module[Name] extends (...args: infer Args) => unknown
      ? (...args: Args) => Value
      : never
    : Module[Name] extends Uint8Array
      ? Value
      : Module[Name];
};

/** Builds the callable face of a byte module. The module validates; `Class` only adds methods. */
export function callable<Module extends { from: AnyFunction }, Value>(
  module: Module,
  Class: new (bytes: Uint8Array) => unknown,
): Callable<Module, Value> {
  const withMethods =
    (make: AnyFunction) =>
    (...args: never[]) =>
      new Class(make(...args) as Uint8Array);
  const members = Object.entries<AnyFunction | Uint8Array>(printing(module)).map(
    ([name, member]) => {
      if (typeof member !== "function") return [name, new Class(member)];
      return [name, MAKERS.includes(name as Maker) ? withMethods(member) : member];
    },
  );
  return Object.assign(withMethods(module.from), Object.fromEntries(members));
}
