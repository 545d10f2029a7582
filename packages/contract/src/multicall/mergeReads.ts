import {
  type BlockParameter,
  type Eip1193Provider,
  type Provider,
  type RequestArguments,
  type RequestOptions,
  request,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import {
  type AggregateOptions,
  createReader,
  encodedSize,
  type Outcome,
  type RawCall,
  readLimits,
} from "@ethin/query/engine";
import { BatchQueue, withTimeout } from "@ethin/utils";
import { toCallError } from "./results.js";

interface Read extends RawCall {
  readonly block: BlockParameter;
  /** Sends it as it came. */
  alone(): Promise<unknown>;
}

/**
 * A provider that merges the plain `eth_call`s made in one tick into a multicall. A call with a
 * sender, a value, gas or overrides is passed on as it is, like every other method.
 *
 * @example
 * ```ts
 * import { Contract, mergeReads } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const dai = Contract(mergeReads(http("http://127.0.0.1:8545")), "0x6B175474E89094C44Da98b954EedeAC495271d0F", [
 *   "function symbol() view returns (string)",
 *   "function decimals() view returns (uint8)",
 * ]);
 * await Promise.all([dai.read.symbol(), dai.read.decimals()]); // one eth_call
 * ```
 */
export function mergeReads(
  provider: Eip1193Provider,
  options: AggregateOptions = {},
): Pick<Provider, "request"> {
  const { maxCalls, maxBytes, concurrency } = readLimits(options);

  function answerAtOneBlock(reads: Read[]): Promise<unknown>[] {
    const [first] = reads as [Read];
    if (reads.length === 1) return [first.alone()];
    const outcomes = (async () =>
      createReader(provider, { ...options, block: first.block }).read(reads))();
    return reads.map(async (_, i) => {
      const outcome = (await outcomes)[i] as Outcome;
      if (!outcome.success) throw toCallError(outcome);
      return Bytes.toHex(outcome.returnData);
    });
  }

  const queue = new BatchQueue<Read, unknown>({
    maxBatchSize: maxCalls,
    maxBatchWeight: maxBytes,
    weigh: encodedSize,
    maxWaitTime: 0,
    concurrency,
    processBatch(reads) {
      const answers = new Map<Read, Promise<unknown>>();
      for (const group of groupByBlock(reads)) {
        for (const [i, answer] of answerAtOneBlock(group).entries())
          answers.set(group[i] as Read, answer);
      }
      return reads.map((read) => answers.get(read));
    },
  });

  return {
    request<Result>(args: RequestArguments<Result>, own: RequestOptions = {}) {
      const alone = () => request(provider, args, own);
      const read = own.batch === false ? undefined : toRead(args);
      if (!read) return alone();
      return withTimeout((signal) => queue.add({ ...read, alone }, { signal }) as Promise<Result>, {
        ms: Infinity,
        signal: own.signal,
      });
    },
  };
}

function toRead({ method, params }: RequestArguments): Omit<Read, "alone"> | undefined {
  if (method !== "eth_call" || !Array.isArray(params) || params.length > 2) return undefined;
  const { to, data, ...rest } = Object(params[0]);
  const isPlain = Object.values(rest).every((value) => value === undefined);
  if (!isPlain || !Address.isValid(to) || !Bytes.isValid(data)) return undefined;
  return {
    target: Address.from(to),
    callData: Bytes.from(data),
    block: params[1] ?? "latest",
  };
}

function groupByBlock(reads: readonly Read[]): Iterable<Read[]> {
  const groups = new Map<string, Read[]>();
  for (const read of reads) {
    const key = JSON.stringify(read.block);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(read);
  }
  return groups.values();
}
