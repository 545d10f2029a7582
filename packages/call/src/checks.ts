// Checks of calls against their ABIs. A wrong call meets a small type that states only what is
// wrong, because the compiler prints the whole ABI for each layer of an intersection that fails.
import type { Args, FunctionItem, FunctionName, Signature } from "@ethin/abi";
import type { AnyText, AsHex, Or } from "./inference.js";
import type { Reading, Writing } from "./types.js";

/** `[x]` outside a `const` context is an array of any length, so only its elements can be checked. */
type Loosen<Expected, Given> = Given extends readonly unknown[]
  ? number extends Given["length"]
    ? readonly (Expected extends readonly unknown[] ? Expected[number] : never)[]
    : Expected
  : Expected;

/** Text typed only as `string` may be hex, so a call that has any may give text for an address. */
type Allowed<Expected, Given> = Loosen<
  [Given] extends [AsHex<Given>] ? Expected : AnyText<Expected>,
  Given
>;

type CheckedArgs<Call, Item, Names> = Call extends { args: infer Given extends {} }
  ? { readonly functionName: Names; readonly args: Allowed<Args<Item>, Given> }
  : readonly [] extends Args<Item>
    ? { readonly functionName: Names; readonly args?: Args<Item> | undefined }
    : // A missing property would be reported with the whole call, twice.
      { readonly functionName: `${Signature<Item>} needs args` };

/** `Choices` if there are several, and else `More`. The compiler says "Did you mean" only of a union. */
type Several<Choices, More, All = Choices> = Choices extends unknown
  ? [All] extends [Choices]
    ? More
    : Choices
  : never;

/** The names to suggest in place of a wrong one: signatures for a signature, and else plain names. */
type Suggested<Names, Wrong> = Or<
  Several<
    Wrong extends `${string}(${string}`
      ? Extract<Names, `${string}(${string}`>
      : Exclude<Names, `${string}(${string}`>,
    Extract<Names, string> // The compiler would print `Names` as an alias, with the whole ABI.
  >,
  "(the ABI has no function of this kind)"
>;

/** What the ABI of `Call` demands of its name and arguments. A name typed as `string` is not checked. */
export type CheckedCall<Call, Mutability = Reading | Writing> = Call extends {
  abi: infer A;
  functionName: infer Name;
}
  ? string extends Name
    ? unknown
    : Name extends FunctionName<A, Mutability>
      ? CheckedArgs<Call, FunctionItem<A, Name, unknown, Mutability>, FunctionName<A, Mutability>>
      : { readonly functionName: Suggested<FunctionName<A, Mutability>, Name> }
  : never;

// A call that holds a type parameter cannot be checked yet, and must still compile. For such a call
// the compiler ignores the true branch of a test on `Misfits`, so the errors below stand in that branch.
type Misfits<Given, Expected> = [Given] extends [Expected] ? false : true;

/** `Call` itself if it fits its ABI. Otherwise it is what the ABI demands, so `Call` does not compile. */
export type ValidCall<Call, Mutability = Reading | Writing> =
  Misfits<Call, CheckedCall<Call, Mutability>> extends true ? CheckedCall<Call, Mutability> : Call;

/** What is wrong with a call, in words, or `never`. */
type Mistake<Call> = Call extends { abi: infer A; functionName: infer Name extends string }
  ? Call extends CheckedCall<Call>
    ? never
    : Name extends FunctionName<A>
      ? `The args do not fit ${Signature<FunctionItem<A, Name>>}`
      : `The ABI has no function ${Name}`
  : never;

type WrongIndex<Calls> = keyof {
  [Index in keyof Calls & `${number}` as [Mistake<Calls[Index]>] extends [never]
    ? never
    : Index]: 0;
};

/**
 * `Calls` itself if each call fits its ABI. Otherwise the compiler points at the wrong call in an
 * array literal, and for any other array reports the mistake as a missing property.
 */
export type ValidCalls<Calls extends readonly unknown[]> =
  Misfits<Mistake<Calls[number]>, never> extends true
    ? NoInfer<{
        readonly [Key in WrongIndex<Calls> | Mistake<Calls[number]>]: Key extends keyof Calls
          ? CheckedCall<Calls[Key]>
          : never;
      }>
    : Calls;

/** An iterable of `Call` if that fits its ABI. Otherwise the mistake is reported as a missing property. */
export type ValidCallSource<Call> =
  Misfits<Mistake<Call>, never> extends true
    ? NoInfer<{ readonly [Key in Mistake<Call>]: never }>
    : Iterable<Call> | AsyncIterable<Call>;
