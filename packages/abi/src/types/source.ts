import type { ParseAbi } from "abitype";
import type { ItemOf } from "./lookup.js";
import type { Abi, AbiItem, ItemLike } from "./model.js";
import type { DropTupleKeyword } from "./values.js";

type Entries = readonly (ItemLike | string)[] | Iterable<ItemLike | string> | string;

/** What `from` reads: items or signatures, a build artifact, or either as JSON text. */
export type AbiSource = Entries | { readonly abi: Entries };

type Keyword =
  `${"function" | "event" | "error" | "struct"} ` | `${"constructor" | "fallback" | "receive"}(`;

type WithKeyword<Text> = Text extends `${Keyword}${string}` ? Text : `function ${Text & string}`;

type Respell<List> = { [Key in keyof List]: WithKeyword<DropTupleKeyword<List[Key]>> };

/** Spellings that abitype cannot follow give the general `Abi`. */
type ParseSignatures<List> =
  Respell<List> extends infer Texts extends readonly string[]
    ? [ParseAbi<Texts>] extends [never]
      ? Abi
      : ParseAbi<Texts>
    : Abi;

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
