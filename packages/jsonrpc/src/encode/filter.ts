import type { Address } from "@ethin/primitives/Address";
import { InvalidValueError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import { type Convert, convertList, listOf } from "../fields.js";
import { type BlockNumberOrTag, encodeBlockNumber } from "./block.js";
import { encodeAddress, encodeFields, encodeHash, replacedBy } from "./values.js";

/** Which logs to find: in a range of blocks, or in the one block with a hash. */
export type LogFilter = {
  /** The contract that emitted the logs, or any of several. Any contract by default. */
  readonly address?: Address | readonly Address[] | null | undefined;
  /** For each position: one topic, any of several, or `null` for all. Any topics by default. */
  readonly topics?: readonly (Hash | readonly Hash[] | null)[] | null | undefined;
} & (
  | {
      /** The first block to search. Nodes take `"latest"` by default. */
      readonly fromBlock?: BlockNumberOrTag | undefined;
      /** The last block to search. Nodes take `"latest"` by default. */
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
    blockNumber: replacedBy("fromBlock and toBlock"),
    blockTag: replacedBy("fromBlock and toBlock"),
  });
  if (encoded.blockHash && (encoded.fromBlock || encoded.toBlock)) {
    throw new InvalidValueError(filter, "a filter with a blockHash or a range, not both");
  }
  return encoded;
}
