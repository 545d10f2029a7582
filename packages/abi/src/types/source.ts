import type { ItemOf } from "./lookup.js";
import type { Abi, AbiItem, ItemLike } from "./model.js";
import type { ParseSignatures } from "./signatures.js";

type Entries = readonly (ItemLike | string)[] | Iterable<ItemLike | string> | string;

/** What `from` reads: items or signatures, a build artifact, or either as JSON text. */
export type AbiSource = Entries | { readonly abi: Entries };

type Read<Source> = 0 extends 1 & Source
  ? Abi
  : Source extends string
    ? Source extends `${string}(${string}`
      ? ParseSignatures<[Source]>
      : Abi
    : Source extends readonly AbiItem[]
      ? Source
      : Source extends readonly string[]
        ? string extends Source[number]
          ? Abi
          : ParseSignatures<Source>
        : Source extends Iterable<ItemLike>
          ? readonly ItemOf<Source>[]
          : Abi;

/** The ABI that `from` gives for a source. It is the general `Abi` unless the source is `const`. */
export type AbiOf<Source> =
  Source extends Iterable<unknown>
    ? Read<Source>
    : Source extends { abi: infer Inner }
      ? Read<Inner>
      : Abi;
