import type { Head } from "@ethin/jsonrpc/internal/head";
import { toBytes } from "@ethin/primitives/Hex";
import { hash as keccak256 } from "@ethin/primitives/Keccak256";
import { choicesOf, type RangelessFilter } from "./filter.js";

/** The three of a bloom's 2,048 bits that an address or a topic sets. */
function bloomBits(value: string): number[] {
  const digest = new DataView(keccak256(toBytes(value)).slice().buffer);
  return [0, 2, 4].map((at) => digest.getUint16(at) & 2047);
}

const bitsOfFilters = /* @__PURE__ */ new WeakMap<RangelessFilter, number[][][]>();

/** True when the header's bloom shows that its block has logs. Some chains leave every bloom empty. */
export const showsLogs = ({ wire: { logsBloom } }: Head) =>
  logsBloom?.length === 514 && !/^0x0+$/.test(logsBloom);

/** False when the header shows that its block has no log that matches. */
export function mayHold(header: Head, filter: RangelessFilter): boolean {
  if (!showsLogs(header)) return Number(header.wire.gasUsed) !== 0 && hasTransactions(header);
  const wanted =
    bitsOfFilters.get(filter) ??
    choicesOf(filter).flatMap((anyOf) => (anyOf ? [anyOf.map(bloomBits)] : []));
  bitsOfFilters.set(filter, wanted);
  const bloom = toBytes(header.wire.logsBloom as string);
  const isSet = (bit: number) => (bloom[255 - (bit >> 3)] as number) & (1 << (bit & 7));
  return wanted.every((anyOf) => anyOf.some((bits) => bits.every(isSet)));
}

/** The chance that a bloom as full as this header's allows a match although the block has none. */
export function falseMatchRate(header: Head, filter: RangelessFilter): number {
  const bits = BigInt(header.wire.logsBloom as string).toString(2);
  const oneValue = (bits.replaceAll("0", "").length / 2048) ** 3;
  const rates = choicesOf(filter).map((anyOf) => (anyOf ? 1 - (1 - oneValue) ** anyOf.length : 1));
  return rates.reduce((a, b) => a * b);
}

const hasTransactions = ({ wire }: Head) => wire.transactions?.length !== 0;
