import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";

/** Nobody has typed a node's reply, and some chains, such as Rootstock, have another checksum. */
export const address = (hex: string) => printAsHex(Address.fromHex(withoutChecksum(hex)));
export const hash = (hex: string) => printAsHex(Hash.fromHex(hex));
export const bytes = (hex: string) => printAsHex(Hex.toBytes(hex));

/** Some chains send small quantities, such as a transaction's type, as JSON numbers. */
export const quantity = (value: string | number) =>
  Number.isSafeInteger(value) ? BigInt(value) : Hex.toBigInt(value as string);

/** `null`, which nodes send for what they do not have, where `Input` may be that. */
export type OrNull<Input, Output> = Input extends null ? null : Output;
