import type { AbiFunction, AnyOutput, Args, FunctionItem, FunctionName, Result } from "@ethin/abi";
import { getSignature } from "@ethin/abi/Function";
import type { ContractCall, MethodArgs, Reading, ReadOptions, Writing } from "@ethin/call";
import type { Hash } from "@ethin/primitives/Hash";
import { InvalidOptionError } from "@ethin/utils";
import type { SimulateOptions, Simulation, WriteOptions } from "@ethin/wallet";

type MethodKind = "read" | "simulate" | "write";

type Payable<Item, Options> = "payable" extends Item[keyof Item & "stateMutability"]
  ? Options
  : Options & { readonly value?: undefined };

type OptionsOf<Item, O> = {
  read: ReadOptions<O>;
  simulate: Payable<Item, SimulateOptions<O>>;
  write: Payable<Item, WriteOptions>;
};

type ReturnOf<Item, O> = {
  read: Result<Item, O>;
  simulate: Simulation<Result<Item, O>, ContractCall & WriteOptions>;
  write: Hash;
};

type TypedMethod<Item, K extends MethodKind, All = Item> = Item extends unknown
  ? number extends Args<Item>["length"]
    ? (...args: unknown[]) => Promise<ReturnOf<Item, AnyOutput>[K]>
    : <O extends AnyOutput = "bytes">(
        ...args: [...MethodArgs<Item, All>, options?: OptionsOf<Item, O>[K]]
      ) => Promise<ReturnOf<Item, O>[K]>
  : never;

/** An intersection of functions is how TypeScript spells overloads. */
type Overloads<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The functions of an ABI by name and by full signature. Each takes its arguments, then options. */
export type Methods<A, K extends MethodKind, Mutability = K extends "read" ? Reading : Writing> = {
  readonly [Name in FunctionName<A, Mutability>]: Overloads<
    TypedMethod<FunctionItem<A, Name, unknown, Mutability>, K>
  >;
};

/** One use of a method: its name, its arguments and its options. */
export type MethodCall = SimulateOptions<AnyOutput> & { functionName: string; args: unknown[] };

/** Groups functions under their name and under their signature. */
export function groupFunctions(functions: readonly AbiFunction[]): Map<string, AbiFunction[]> {
  const groups = new Map<string, AbiFunction[]>();
  for (const item of functions) {
    for (const key of [item.name, getSignature(item)])
      groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

const OPTIONS = {
  block: true,
  from: true,
  stateOverrides: true,
  blockOverrides: true,
  onRoute: true,
  output: true,
  signal: true,
  signer: true,
  value: true,
  gas: true,
  gasMargin: true,
  nonce: true,
  chainId: true,
  gasPrice: true,
  maxFeePerGas: true,
  maxPriorityFeePerGas: true,
  accessList: true,
  authorizationList: true,
} satisfies Record<keyof SimulateOptions, true>;

/** The object has no prototype, so that a function named `constructor` or `__proto__` is just a key. */
export function buildMethods(
  groups: ReadonlyMap<string, readonly AbiFunction[]>,
  invoke: (call: MethodCall) => Promise<unknown>,
): never {
  const methods = Object.create(null);
  for (const [functionName, overloads] of groups) {
    methods[functionName] = async (...args: unknown[]) => {
      const options = endsWithOptions(overloads, args) ? (args.pop() as object) : undefined;
      // Ignored, a misspelt option would read another block, and a misspelt struct call another overload.
      const stray = Object.keys(options ?? {}).find((key) => !Object.hasOwn(OPTIONS, key));
      if (stray === undefined) return invoke({ ...options, functionName, args });
      const known = Object.keys(OPTIONS).join(", ");
      throw new InvalidOptionError(`An option of ${functionName}`, stray, `one of ${known}`);
    };
  }
  return methods as never;
}

export function endsWithOptions(
  overloads: readonly AbiFunction[],
  args: readonly unknown[],
): boolean {
  if (!overloads.some(({ inputs }) => inputs.length === args.length - 1)) return false;
  const last = args.at(-1);
  // A last value that a longer overload could take is its argument, even when it is missing.
  const longer = overloads.filter(({ inputs }) => inputs.length === args.length);
  if (last === undefined) return longer.length === 0;
  // A promise that was not awaited, or a date, has no keys and would pass for empty options.
  if (Object.prototype.toString.call(last) !== "[object Object]") return false;
  return !longer.some(({ inputs }) => {
    const parameter = inputs.at(-1);
    return (
      parameter?.type === "tuple" &&
      "components" in parameter &&
      parameter.components.every(({ name = "" }) => name in (last as object))
    );
  });
}
