import { AbiDefinitionError } from "./errors.js";
import type { Coder } from "./internal/codec/Coder.js";
import { compileList } from "./internal/codec/compile.js";
import { refuse, reporting, within } from "./internal/fault.js";
import { checkItem, compileItem, isNameless, typeOf } from "./internal/item.js";
import { toParameters } from "./internal/parameterText.js";
import { parseSignature, parseStruct } from "./internal/signatureText.js";
import type { ItemLike, Parameter } from "./types/model.js";
import type { AbiOf, AbiSource } from "./types/source.js";

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new AbiDefinitionError({
      path: "",
      expected: "an ABI",
      received: "malformed JSON",
      cause,
    });
  }
}

function toEntries(source: unknown): unknown[] {
  if (typeof source === "string") {
    return /^\s*[[{]/.test(source) ? toEntries(parseJson(source.trim())) : [source];
  }
  if (typeof source === "object" && source) {
    if (Symbol.iterator in source) return [...(source as Iterable<unknown>)];
    if ("abi" in source) return toEntries(source.abi);
  }
  return refuse(source, "an array of items or signatures, an artifact with `abi`, or JSON text");
}

/** Spells out aliases such as `uint`, and moves tuples written in `type` to `components`. */
function normalizeList(list: readonly Parameter[] | undefined): Parameter[] {
  const parameters = toParameters(list ?? []);
  const { members } = compileList(parameters);
  return parameters.map((parameter, i) =>
    parameter.type.startsWith("tuple")
      ? { ...parameter, components: normalizeList(parameter.components) }
      : { ...parameter, type: (members[i] as Coder).type },
  );
}

/** What `from` has made. Read again, an item stays itself, and so keeps its coder and selector. */
const normalized = /* @__PURE__ */ new WeakSet<ItemLike>();

function normalize(item: ItemLike): ItemLike {
  if (normalized.has(item)) return item;
  checkItem(item);
  const type = typeOf(item);
  if (!/^(function|event|error)$/.test(type) && !isNameless(type)) refuse(type, "an item's type");
  const legacy = item.constant
    ? "view"
    : item.payable || type === "receive"
      ? "payable"
      : "nonpayable";
  const normal = {
    ...item,
    type,
    ...(type !== "fallback" && type !== "receive" && { inputs: normalizeList(item.inputs) }),
    ...(type === "function" && { outputs: normalizeList(item.outputs) }),
    ...(type !== "event" &&
      type !== "error" && { stateMutability: item.stateMutability ?? legacy }),
  };
  compileItem(normal);
  const indexed = normal.inputs?.filter((input) => input.indexed).length ?? 0;
  const limit = type !== "event" ? 0 : item.anonymous ? 4 : 3;
  if (indexed > limit) refuse(indexed, `at most ${limit} indexed parameters`);
  normalized.add(normal);
  return normal;
}

/**
 * Reads and checks an ABI: JSON items of any age, human-readable signatures, a Hardhat or Foundry
 * artifact, or JSON text as explorers give it. The result is a new array in today's JSON format.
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
 */
export function from<const Source extends AbiSource>(source: Source): AbiOf<Source>;
export function from(source: AbiSource): unknown {
  return reporting(AbiDefinitionError, () => {
    const entries = toEntries(source) as (ItemLike | string)[];
    const declared = entries.map((entry) =>
      typeof entry === "string" ? parseStruct(entry) : undefined,
    );
    const structs = new Map(declared.filter((struct) => struct !== undefined));
    return entries.flatMap((entry, i) => {
      if (declared[i]) return [];
      try {
        return normalize(
          typeof entry === "string" ? parseSignature(entry, "function", structs) : entry,
        );
      } catch (thrown) {
        throw within(within(thrown, i), "abi");
      }
    });
  });
}
