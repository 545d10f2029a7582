import * as Module from "@ethin/abi";
import { type Bytes, type BytesLike, printAsHex } from "@ethin/primitives/Bytes";
import { CallData } from "./CallData.js";
import { printing } from "./printing.js";
import { Selector } from "./Selector.js";

type Options<O> = Module.DecodeOptions<O>;

/**
 * A function of an ABI. Under a name with overloads, `encode` chooses by its arguments and
 * `decodeParams` by the selector; the other methods need the member named by the full signature.
 */
export interface AbiFunctionMethods<Item = Module.AbiFunction> {
  /** Encodes a call with these arguments. */
  encode(...args: Module.Args<Item>): CallData;
  /** Decodes the arguments in calldata, as an array. */
  decodeParams<O extends Module.AnyOutput = "bytes">(
    data: BytesLike,
    options?: Options<O>,
  ): Module.DecodedArgs<Item, O>;
  /** Encodes return data from one value for each output. */
  encodeResult(values: Module.ResultInputs<Item>): Bytes;
  /** Decodes return data, as an array with one value for each output. */
  decodeResult<O extends Module.AnyOutput = "bytes">(
    data: BytesLike,
    options?: Options<O>,
  ): Module.Results<Item, O>;
  /** Gives the function's 4-byte selector. */
  getSelector(): Selector;
  /** Gives the canonical signature, such as `transfer(address,uint256)`. */
  getSignature(): string;
}

/** The functions of `ethin/Abi` that take an ABI first, as methods of one. */
export interface AbiMethods<A = Module.Abi> {
  /** Finds an item by name, signature or selector. */
  getItem<
    const Key extends BytesLike,
    const Type extends Module.AbiItemType = Module.AbiItemType,
    const Arguments = unknown,
  >(
    key: Key,
    options?: Module.GetItemOptions<Type, Arguments>,
  ): NoInfer<Module.FindItem<A, Key, Type, Arguments>>;
  /** Writes each item as a human-readable signature. */
  format(): string[];
  /** Finds the function that calldata calls, and decodes its arguments. */
  decodeData<O extends Module.AnyOutput = "bytes">(
    data: BytesLike,
    options?: Options<O>,
  ): Module.DecodedCall<A, O>;
  /** Explains revert data, with this ABI's custom errors. */
  decodeRevert<O extends Module.AnyOutput = "bytes">(
    data: BytesLike,
    options?: Options<O>,
  ): Module.Revert<A, NoInfer<O>>;
  /** Decodes the logs that belong to this ABI's events, and leaves out the others. */
  parseLogs<
    Log extends Module.LogLike,
    const Name extends Module.EventName<A> | undefined = undefined,
    O extends Module.AnyOutput = "bytes",
  >(
    logs: Iterable<Log>,
    options?: Module.ParseLogsOptions<Name, Log, O>,
  ): Module.ParsedLog<A, Log, Name, NoInfer<O>>[];
  /** Finds functions, and errors, whose selectors clash. */
  findSelectorCollisions(): Module.SelectorCollision[];
  /** Gives the items as an array, which is how `JSON.stringify` writes the ABI. */
  toJSON(): A;
}

type Functions<A> = {
  readonly [Name in Exclude<Module.FunctionName<A>, keyof unknown[]>]: AbiFunctionMethods<
    Module.FunctionItem<A, Name>
  >;
};

/**
 * An ABI with a member for each function, by name and by signature. A function hides a method of the
 * same name. It iterates over its items, so everything that takes an ABI takes this too.
 */
export type Abi<A = Module.Abi> = Functions<A> &
  Omit<AbiMethods<A>, string extends Module.FunctionName<A> ? never : Module.FunctionName<A>> &
  A;

/** Only the arguments are new. The rest of a log is the caller's, and may hold anything. */
function parseLogs(abi: Module.Abi, logs: Iterable<Module.LogLike>, options?: object) {
  const parsed = Module.parseLogs(abi, logs, options);
  for (const { args } of parsed) printAsHex(args);
  return parsed as never;
}

function bindFunction(overloads: readonly Module.AbiFunction[], name: string): AbiFunctionMethods {
  const find = (args?: readonly unknown[]) => Module.getItem(overloads, name, { args });
  return {
    encode: (...args) => CallData(Module.Function.encodeParams(find(args), args)),
    decodeParams: (data, options) => printAsHex(Module.decodeData(overloads, data, options).args),
    encodeResult: (values) => printAsHex(Module.Function.encodeResult(find(), values)),
    decodeResult: (data, options) =>
      printAsHex(Module.Function.decodeResult(find(), data, options)),
    getSelector: () => Selector(Module.Function.getSelector(find())),
    getSignature: () => Module.Function.getSignature(find()),
  };
}

function bindMethods(items: Module.Abi): AbiMethods {
  return {
    getItem: (key, options) => Module.getItem(items, key, options),
    format: () => Module.format(items),
    decodeData: (data, options) => Module.decodeData(items, data, options),
    decodeRevert: (data, options) => Module.decodeRevert(items, data, options),
    parseLogs: (logs, options) => parseLogs(items, logs, options),
    findSelectorCollisions: () => Module.findSelectorCollisions(items),
    toJSON: () => items,
  };
}

function create<const Source extends Module.AbiSource>(source: Source): Abi<Module.AbiOf<Source>>;
function create(source: Module.AbiSource): unknown {
  const items: Module.Abi = Module.from(source);
  const overloads = new Map<string, Module.AbiFunction[]>();
  for (const item of items.filter((entry) => entry.type === "function")) {
    for (const key of [item.name, Module.Function.getSignature(item)]) {
      overloads.set(key, [...(overloads.get(key) ?? []), item]);
    }
  }
  const functions = [...overloads].map(([key, group]) => [key, bindFunction(group, key)] as const);
  const inspect = () => `Abi(${JSON.stringify(Module.format(items), null, 2)})`;
  const abi = [...items];
  const members = new Map<PropertyKey, unknown>([
    ...Object.entries(printing(bindMethods(items))),
    ...functions,
    [Symbol.for("nodejs.util.inspect.custom"), inspect],
  ]);
  // Not enumerable, so that it equals a plain array. Other libraries need the array's own members.
  for (const [key, value] of members) if (!(key in abi)) Object.defineProperty(abi, key, { value });
  return abi;
}

/**
 * Makes an ABI with methods. It also carries every function of `ethin/Abi`, and the bytes that
 * those give print as hex.
 *
 * @example
 * ```ts
 * import { Abi } from "ethin";
 *
 * const token = Abi(["function transfer(address to, uint256 amount)"]);
 * const to = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * token.transfer.encode(to, 1n).toHex();
 * ```
 * @param source Anything that `from` of `ethin/Abi` reads.
 * @returns An object with a member for each function, by name and by signature, and with the
 * methods `getItem`, `format`, `decodeData`, `decodeRevert`, `parseLogs` and
 * `findSelectorCollisions`. Each member has `encode`, `decodeParams`, `encodeResult`,
 * `decodeResult`, `getSelector` and `getSignature`.
 * @throws `AbiDefinitionError` for a malformed entry.
 */
export const Abi: typeof create & Omit<typeof Module, "from"> & { from: typeof create } =
  /* @__PURE__ */ Object.assign(create, /* @__PURE__ */ printing(Module), {
    from: create,
    parseLogs,
  });
