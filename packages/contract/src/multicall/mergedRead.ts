// One `eth_call` as the engine's calls, and their outcomes as that call's answer.
import {
  isStandardView,
  type Outcome,
  type RawCall,
  readAggregateCalls,
  toCallError,
  writeAggregateReply,
} from "@ethin/engine";
import {
  encodeBlockParameter,
  type RequestArguments,
  type WireBlockParameter,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";

export interface MergedRead {
  readonly block: WireBlockParameter;
  /** Whom its calls see as their sender when it is sent as it came. */
  readonly sender: "multicall3" | "default";
  /** One call, or those inside an `aggregate3`. */
  readonly calls: readonly RawCall[];
  /** Gives the result or throws the call's error. It gives nothing if only the node can tell. */
  answer(outcomes: readonly Outcome[]): string | undefined;
}

/** Some precompiles and system contracts, such as Arbitrum's 0xc8, answer only a top-level call. */
const isReserved = (address: Uint8Array) => address.subarray(0, 18).every((byte) => byte === 0);

/** There is no ABI to say what a function does, so any but a standard view may write. */
const toCall = (target: Uint8Array, callData: Uint8Array): RawCall => ({
  target,
  callData,
  writes: !isStandardView(callData),
});

function answerAlone([outcome]: readonly Outcome[]): string {
  if (!outcome?.success) throw toCallError(outcome as Outcome);
  return Bytes.toHex(outcome.returnData);
}

/** Gives nothing for a request that has to be passed on as it is. */
export function toMergedRead(
  { method, params }: RequestArguments,
  multicall3: string,
): MergedRead | undefined {
  if (method !== "eth_call" || !Array.isArray(params) || params.length > 2) return undefined;
  const { to: given, data, ...rest } = Object(params[0]);
  // A node reads an address in any case, and a merged call is answered as the node would.
  const to = withoutChecksum(given);
  const isPlain = Object.values(rest).every((value) => value === undefined);
  const block = readBlock(params[1]);
  if (!isPlain || !block || !Address.isValid(to) || !Bytes.isValid(data)) return undefined;
  const target = Address.from(to);
  if (isReserved(target)) return undefined;

  const rows = Address.toHex(target) === multicall3 ? readAggregateCalls(data) : [];
  if (rows.length === 0) {
    const calls = [toCall(target, Bytes.from(data))];
    return { block, sender: "default", calls, answer: answerAlone };
  }
  const calls = rows.map((row) => toCall(row.target, row.callData));
  const mayFail = rows.map(({ allowFailure }) => allowFailure);
  function answer(outcomes: readonly Outcome[]) {
    // Where a call may not fail and does, Multicall3 reverts as a whole.
    if (!outcomes.every(({ success }, i) => success || mayFail[i])) return undefined;
    return writeAggregateReply(outcomes);
  }
  return { block, sender: "multicall3", calls, answer };
}

/** A block that ethin does not know, such as a chain's own tag, is for the node to read. */
function readBlock(block: WireBlockParameter | undefined): WireBlockParameter | undefined {
  try {
    return encodeBlockParameter(block ?? "latest");
  } catch {
    return undefined;
  }
}
