import type { Address } from "@ethin/primitives/Address";
import { InvalidValueError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import { type Convert, convertList, listOf } from "../fields.js";
import { type BlockNumberOrTag, encodeBlockNumber } from "./block.js";
import { encodeAddress, encodeFields, encodeHash } from "./values.js";

/** Which logs to find: in a range of blocks, or in the one block with a hash. */
export type LogFilter = {
  readonly address?: Address | readonly Address[] | null | undefined;
  /** By position: one topic, any of several, or `null` for all. */
  readonly topics?: readonly (Hash | readonly Hash[] | null)[] | null | undefined;
} & (
  | {
      readonly fromBlock?: BlockNumberOrTag | undefined;
      readonly toBlock?: BlockNumberOrTag | undefined;
      readonly blockHash?: undefined;
    }
  | { readonly blockHash: Hash; readonly fromBlock?: undefined; readonly toBlock?: undefined }
);

const anyOf = (encode: Convert) => (value: unknown) => {
  if (value == null) return null;
  return Array.isArray(value) ? convertList(value, encode) : encode(value as never);
};

export function encodeFilter(filter: LogFilter): Record<string, unknown> {
  const encoded = encodeFields(filter, {
    address: anyOf(encodeAddress),
    topics: listOf(anyOf(encodeHash)),
    fromBlock: encodeBlockNumber,
    toBlock: encodeBlockNumber,
    blockHash: encodeHash,
  });
  if (encoded.blockHash && (encoded.fromBlock || encoded.toBlock)) {
    throw new InvalidValueError(filter, "a filter with a blockHash or a range, not both");
  }
  return encoded;
}
