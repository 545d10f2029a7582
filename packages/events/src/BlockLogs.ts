import type { WireLog } from "@ethin/jsonrpc";
import { toBytes } from "@ethin/primitives/Hex";
import { hash as keccak256 } from "@ethin/primitives/Keccak256";
import { NodeBehindError } from "./errors.js";
import { type ChainHeader, type NodeAccess, readPage } from "./node.js";
import type { RangelessFilter } from "./selection.js";

export const isIn = (log: WireLog, header: ChainHeader | undefined) =>
  log.blockHash?.toLowerCase() === header?.hash;

/** The three of a bloom's 2,048 bits that an address or a topic sets. */
function bloomBits(value: string): number[] {
  const digest = new DataView(keccak256(toBytes(value)).slice().buffer);
  return [0, 2, 4].map((at) => digest.getUint16(at) & 2047);
}

const hasBloom = ({ wire }: ChainHeader) => wire.logsBloom?.length === 514;

const hasBits = (header: ChainHeader) => hasBloom(header) && !/^0x0+$/.test(header.wire.logsBloom);

/**
 * Reads the logs of single blocks by hash. Such a reply cannot come from another chain, or be cut
 * short by a backend that lags.
 */
export class BlockLogs {
  /** For the address and each topic of the filter, the bits of every alternative. */
  #wanted: number[][][] | undefined;
  /**
   * Some chains leave every bloom empty, so blooms are trusted only after we have seen a non-empty
   * one.
   */
  #chainHasBlooms = false;

  constructor(
    readonly node: NodeAccess,
    readonly filter: RangelessFilter,
  ) {}

  learnFrom(headers: readonly ChainHeader[]): void {
    this.#chainHasBlooms ||= headers.some(hasBits);
  }

  /** False when the header shows that its block has no log that matches. */
  mayHoldAny(header: ChainHeader): boolean {
    const { logsBloom, transactions } = header.wire;
    if (!this.#chainHasBlooms || !hasBloom(header)) return transactions?.length !== 0;
    const { address, topics = [] } = this.filter;
    this.#wanted ??= [address, ...topics].flatMap((anyOf) =>
      anyOf?.length ? [[anyOf].flat().map(bloomBits)] : [],
    );
    const bloom = toBytes(logsBloom);
    const isSet = (bit: number) => (bloom[255 - (bit >> 3)] as number) & (1 << (bit & 7));
    return this.#wanted.every((anyOf) => anyOf.some((bits) => bits.every(isSet)));
  }

  async read(header: ChainHeader): Promise<readonly WireLog[]> {
    const { number, hash } = header;
    const block = { from: number, to: number, hash };
    let page = await readPage(this.node, this.filter, block);
    // Some nodes answer a hash that they do not know with no logs instead of an error.
    if (page.logs.length === 0 && this.mayHoldAny(header)) {
      page = await readPage(this.node, this.filter, block, true);
    }
    const { logs, head = number } = page;
    const isWhole = logs.length > 0 ? logs.every((log) => isIn(log, header)) : head >= number;
    if (!isWhole) throw new NodeBehindError(number);
    return logs;
  }
}
