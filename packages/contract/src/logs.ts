import {
  type BlockNumberOrTag,
  type Eip1193Provider,
  encodeBlockParameter,
  isLogRangeError,
  type Log,
  type LogFilter,
  parseLog,
  request,
} from "@ethin/jsonrpc";
import { GetLogsRequest } from "@ethin/jsonrpc/Eth";
import { pinBlock } from "@ethin/query/engine";
import { InvalidOptionError } from "@ethin/utils";

type Signal = AbortSignal | undefined;

/** Ranges taken in a row before a wider one is tried: a limit on results bites only where logs are dense. */
const STREAK = 4;

/**
 * Walks a range in spans that the node accepts, halving on each refusal. A span that the node
 * suggests is ignored, since some suggest the one they just refused.
 */
export async function getLogsInRange(
  provider: Eip1193Provider,
  filter: Pick<LogFilter, "address" | "topics">,
  from: BlockNumberOrTag,
  to: BlockNumberOrTag,
  signal: Signal,
): Promise<Log[]> {
  const [first, last] = await Promise.all([
    toNumber(provider, from, signal),
    toNumber(provider, to, signal),
  ]);
  // A poller that asks from the block after the head has simply found nothing yet.
  if (first > last && !/^[a-z]/.test(String(to))) {
    throw new InvalidOptionError("fromBlock", first, `at most toBlock, ${last}`);
  }
  const found: Log[][] = [];
  let span = last - first + 1n;
  let streak = 0;
  for (let fromBlock = first; fromBlock <= last; ) {
    if (span > last - fromBlock) span = last - fromBlock + 1n;
    const toBlock = fromBlock + span - 1n;
    try {
      const logs = await request(provider, GetLogsRequest({ ...filter, fromBlock, toBlock }), {
        signal,
      });
      found.push(tidy(logs.map(parseLog), fromBlock, toBlock));
      fromBlock = toBlock + 1n;
      if (++streak % STREAK === 0) span *= 2n;
    } catch (error) {
      if (span === 1n || !isLogRangeError(error)) throw error;
      span /= 2n;
      streak = 0;
    }
  }
  return found.flat();
}

async function toNumber(
  provider: Eip1193Provider,
  block: BlockNumberOrTag,
  signal: Signal,
): Promise<bigint> {
  const wire = encodeBlockParameter(block);
  if (wire === "earliest") return 0n;
  const pinned = await pinBlock(provider, wire === "pending" ? "latest" : wire, signal);
  const number = typeof pinned === "string" ? pinned : Object(pinned).blockNumber;
  if (!number || number.length === 66)
    throw new InvalidOptionError("A block", "a hash", "a number or a tag");
  return BigInt(number);
}

/** Gateways that merge several backends repeat logs, reorder them and overshoot the range. */
function tidy(logs: Log[], fromBlock: bigint, toBlock: bigint): Log[] {
  // Some chains count `logIndex` within the transaction.
  const compare = (a: Log, b: Log) =>
    Number(
      a.blockNumber - b.blockNumber ||
        a.transactionIndex - b.transactionIndex ||
        a.logIndex - b.logIndex,
    );
  return logs
    .filter((log) => !log.removed && log.blockNumber >= fromBlock && log.blockNumber <= toBlock)
    .sort(compare)
    .filter((log, i, sorted) => i === 0 || compare(log, sorted[i - 1] as Log) !== 0);
}
