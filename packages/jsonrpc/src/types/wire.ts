/** `0x…` text as it travels. Unlike `Hex`, nothing has validated it. */
export type HexString = `0x${string}`;

/** The wire form of a parsed type: its bytes and bigints are `0x…` text. */
export type Wire<Parsed> = Parsed extends Uint8Array | bigint
  ? HexString
  : Parsed extends object
    ? { [Key in keyof Parsed]: Wire<Parsed[Key]> }
    : Parsed;

/** Fields that a chain or a client adds. They are kept as they came. */
export interface ExtraFields {
  [field: string]: unknown;
}
