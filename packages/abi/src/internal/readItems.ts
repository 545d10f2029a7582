import { AbiDefinitionError } from "../errors/classes.js";
import { refuse, reporting, within } from "../errors/fault.js";
import type { ItemLike } from "../types/model.js";
import type { AbiSource } from "../types/source.js";
import { parseSignature, parseStruct, toStructs } from "./signatureText.js";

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

function atEntry<Result>(position: number, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw within(within(thrown, position), "abi");
  }
}

/** Reads each entry as an item, and hands it to `check`. */
export function readItems(source: AbiSource, check: (item: ItemLike) => ItemLike | []): ItemLike[] {
  return reporting(AbiDefinitionError, () => {
    const entries = toEntries(source) as (ItemLike | string)[];
    const declared = entries.map((entry) =>
      typeof entry === "string" ? parseStruct(entry) : undefined,
    );
    const structs = toStructs(declared.filter((struct) => struct !== undefined));
    // Parsing is cheap and may refuse the whole ABI, so all of it comes before any check.
    const items = entries.map((entry, i) =>
      typeof entry === "string" && !declared[i]
        ? atEntry(i, () => parseSignature(entry, "function", structs))
        : entry,
    );
    return items.flatMap((item, i) =>
      declared[i] ? [] : atEntry(i, () => check(item as ItemLike)),
    );
  });
}
