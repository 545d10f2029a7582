import type { AbiLike, ParsedLog } from "@ethin/abi";
import type { Log } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";

type HexText = `0x${string}`;

type AsText<Value> = Value extends Uint8Array
  ? HexText
  : Value extends Uint8Array[]
    ? HexText[]
    : Value;

type Details<Sender> = {
  /** The time of the block, in seconds since 1970. */
  timestamp: bigint;
  /** The account that sent the transaction. */
  sender: Sender;
};

type LogWith<Fields, Sender, Detail> = [Detail] extends [never]
  ? Fields
  : Fields & Pick<Details<Sender>, Detail & keyof Details<Sender>>;

type LogAs<O, Detail> = undefined extends O
  ? LogWith<Log, Address, Detail>
  : O extends "hex"
    ? LogWith<{ [Key in keyof Log]: AsText<Log[Key]> }, HexText, Detail>
    : LogWith<Log, Address, Detail>;

/** A log with its `eventName` and `args`, and with what `include` names. */
export type DecodedEvent<A = AbiLike, Name = undefined, O = "bytes", Detail = never> = ParsedLog<
  A,
  LogAs<O, Detail>,
  Name extends readonly unknown[] ? Name[number] : Name,
  O
>;
