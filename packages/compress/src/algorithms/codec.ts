import * as Bytes from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";

/** Hex for hex, and bytes for bytes. */
export type SameForm<Data> = Data extends string ? Hex.Hex : Bytes.Bytes;

export function convert<Data extends Bytes.BytesLike>(
  data: Data,
  transform: (bytes: Uint8Array) => Uint8Array,
): SameForm<Data> {
  const result = transform(Bytes.from(data));
  return (typeof data === "string" ? Hex.fromBytes(result) : result) as SameForm<Data>;
}
