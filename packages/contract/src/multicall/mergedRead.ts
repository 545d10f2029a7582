// One `eth_call` as the engine's calls, and their outcomes as that call's answer.
import type { BlockParameter, RequestArguments } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";
import {
  decodeAggregateCalls,
  encodeAggregateReply,
  type Outcome,
  type RawCall,
  toCallError,
} from "@ethin/query/engine";

export interface MergedRead {
  readonly block: BlockParameter;
  /** One call, or those inside an `aggregate3`. */
  readonly calls: readonly RawCall[];
  /** Gives the result or throws the call's error. It gives nothing if only the node can tell. */
  answer(outcomes: readonly Outcome[]): string | undefined;
}

const AGGREGATE3 = "0x82ad56cb";

/** Some precompiles and system contracts, such as Arbitrum's 0xc8, answer only a top-level call. */
const isReserved = (address: Uint8Array) => address.subarray(0, 18).every((byte) => byte === 0);

function answerAlone([outcome]: readonly Outcome[]): string {
  if (!outcome?.success) throw toCallError(outcome as Outcome);
  return Bytes.toHex(outcome.returnData);
}

/** Gives nothing for a request that has to be passed on as it is. */
export function toMergedRead(
  { method, params }: RequestArguments,
  multicall3: Address.Address,
): MergedRead | undefined {
  if (method !== "eth_call" || !Array.isArray(params) || params.length > 2) return undefined;
  const { to: given, data, ...rest } = Object(params[0]);
  // A node reads an address in any case, and a merged call is answered as the node would.
  const to = withoutChecksum(given);
  const isPlain = Object.values(rest).every((value) => value === undefined);
  if (!isPlain || !Address.isValid(to) || !Bytes.isValid(data)) return undefined;
  const target = Address.from(to);
  if (isReserved(target)) return undefined;
  const block = params[1] ?? "latest";

  const isAggregate = Address.equals(target, multicall3) && `${data}`.startsWith(AGGREGATE3);
  const calls = isAggregate ? decodeAggregateCalls(data) : undefined;
  if (!calls?.length) {
    return { block, calls: [{ target, callData: Bytes.from(data) }], answer: answerAlone };
  }
  // Where a call may not fail and does, Multicall3 reverts as a whole.
  const answer = (outcomes: readonly Outcome[]) =>
    outcomes.every(({ success }, i) => success || calls[i]?.allowFailure)
      ? encodeAggregateReply(outcomes)
      : undefined;
  return { block, calls, answer };
}
