import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";

export const address = (hex: string) => Address.fromHex(hex);
export const hash = (hex: string) => Hash.fromHex(hex);
export const bytes = (hex: string) => Hex.toBytes(hex);

/** Some chains send small quantities, such as a transaction's type, as JSON numbers. */
export const quantity = (value: string | number) =>
  Number.isSafeInteger(value) ? BigInt(value) : Hex.toBigInt(value as string);

/** `null`, which nodes send for what they do not have, where `Input` may be that. */
export type OrNull<Input, Output> = Input extends null ? null : Output;
