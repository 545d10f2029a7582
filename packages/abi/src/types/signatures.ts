// abitype reads one spelling of a signature. These types bring pasted Solidity into that spelling.
import type { AbiError, AbiEvent, AbiFunction, ParseAbi } from "abitype";
import type { AbiItem } from "./model.js";
import type { DropTupleKeyword } from "./values.js";

type Replace<
  Text,
  Old extends string,
  New extends string,
> = Text extends `${infer Head}${Old}${infer Tail}`
  ? Replace<`${Head}${New}${Tail}`, Old, New>
  : Text;

type Trim<Text> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text extends `${infer Rest};`
      ? Trim<Rest>
      : Text;

type OneLine<Text> = Replace<
  Replace<Replace<Replace<Text, "\r", " ">, "\n", " ">, "\t", " ">,
  "  ",
  " "
>;

type DropOverrideList<Text> =
  Replace<
    Text,
    " override (",
    " override("
  > extends `${infer Head} override(${string})${infer Tail}`
    ? `${Head} ${Tail}`
    : Text;

type DropWords<Text, Words> = Words extends [infer Word extends string, ...infer Rest]
  ? DropWords<Replace<Text, ` ${Word} `, " ">, Rest>
  : Text;

type DropModifiers<Text> = DropWords<
  Replace<`${Text & string} `, " constant ", " view ">,
  ["external", "public", "virtual", "override", "anonymous"]
>;

/** `f (` is `f(`. */
type JoinName<Text> = Text extends `${infer Head}(${infer Tail}` ? `${Trim<Head>}(${Tail}` : Text;

type WithKeyword<Text> = Text extends `receive(${string}`
  ? "receive() external payable"
  : Text extends `fallback(${string}`
    ? `fallback() external${Text extends `${string} payable` ? " payable" : ""}`
    : Text extends `${"function " | "event " | "error " | "struct " | "constructor("}${string}`
      ? Text
      : `function ${Text & string}`;

type Respell<Text> = WithKeyword<
  JoinName<Trim<OneLine<DropModifiers<DropOverrideList<Trim<OneLine<DropTupleKeyword<Text>>>>>>>>
>;

/** The item of a signature that abitype still cannot read: only its kind and name are known. */
type Untyped<Text> = Text extends `${infer Type} ${infer Name}(${string}`
  ? Extract<AbiFunction | AbiEvent | AbiError, { type: Type }> & { readonly name: Name }
  : Text extends `struct ${string}`
    ? never
    : AbiItem;

type Structs<Texts> = Texts extends readonly [infer First, ...infer Rest]
  ? First extends `struct ${string}`
    ? [First, ...Structs<Rest>]
    : Structs<Rest>
  : [];

type ParseAlone<Text extends string, Known extends string[]> = [
  ParseAbi<[...Known, Text]>,
] extends [never]
  ? Untyped<Text>
  : ParseAbi<[...Known, Text]> extends readonly (infer Item)[]
    ? Item
    : never;

type ParseEach<Text, Known extends string[]> = Text extends string
  ? ParseAlone<Text, Known>
  : never;

/** The ABI of a list of signatures. One that cannot be read does not spoil the types of the others. */
export type ParseSignatures<List> = {
  [Key in keyof List]: Respell<List[Key]>;
} extends infer Texts extends readonly string[]
  ? [ParseAbi<Texts>] extends [never]
    ? readonly ParseEach<Texts[number], Extract<Structs<Texts>, string[]>>[]
    : ParseAbi<Texts>
  : never;
