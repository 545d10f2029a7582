import { checkDepth } from "./internal/codec/compile.js";
import { checkItem, typeOf } from "./internal/item.js";
import { normalize } from "./internal/normalize.js";
import { readItems } from "./internal/readItems.js";
import type { Abi, AbiFunction, Parameter } from "./types/model.js";
import type { AbiOf, AbiSource } from "./types/source.js";

/**
 * Reads and checks an ABI in any common form.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const abi = Abi.from([
 *   "struct Call { address target; bytes data; }",
 *   "function run(Call[] calls) payable returns (bool ok)",
 *   "event Ran(address indexed caller)",
 * ]);
 * ```
 * @param source JSON items of any age, human-readable signatures, a Hardhat or Foundry artifact, or
 * JSON text as explorers give it.
 * @returns A new array of items in today's JSON format. It is typed if the source is `const`.
 * @throws `AbiDefinitionError` for a malformed entry. Its `path` says which.
 */
export function from<const Source extends AbiSource>(source: Source): AbiOf<Source>;
export function from(source: AbiSource): unknown {
  return readItems(source, normalize);
}

/** A library's ABI calls an enum or a contract by its Solidity name, such as `Lib.Kind`. */
function hasNamedType(list: readonly Parameter[] | undefined, depth = 0): boolean {
  checkDepth(depth);
  if (!Array.isArray(list)) return false;
  return list.some((parameter) => {
    const { type, internalType, components } = parameter ?? {};
    if (typeof type !== "string") return false;
    const isNamed = internalType === `enum ${type}` || internalType === `contract ${type}`;
    return isNamed || /^[\w$]+\.\w/.test(type) || hasNamedType(components, depth + 1);
  });
}

/**
 * Reads an ABI as `from` does, but sets aside the functions of a library that take or return an enum
 * or a contract. The ABI specification has no such types, so those functions cannot be called.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const { abi, unsupported } = Abi.fromSupported([
 *   "function double(uint256 x) pure returns (uint256)",
 *   "function rank(Lib.Kind kind) pure returns (uint256)",
 * ]);
 * ```
 * @param source Anything that `from` reads.
 * @returns The usable items as `abi`, and the functions that were set aside as `unsupported`.
 * @throws `AbiDefinitionError` for any other malformed entry.
 */
export function fromSupported(source: AbiSource): { abi: Abi; unsupported: AbiFunction[] } {
  const unsupported: AbiFunction[] = [];
  const abi = readItems(source, (item) => {
    checkItem(item);
    const isFunction = typeOf(item) === "function" && typeof item.name === "string";
    if (!isFunction || !(hasNamedType(item.inputs) || hasNamedType(item.outputs))) {
      return normalize(item);
    }
    unsupported.push({ ...item, type: "function" } as AbiFunction);
    return [];
  });
  return { abi: abi as Abi, unsupported };
}
