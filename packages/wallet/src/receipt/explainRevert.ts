// A receipt says that a transaction failed, and not why.
import { type AbiLike, decodeRevert } from "@ethin/abi";
import type { Abortable } from "@ethin/call";
import {
  type Eip1193Provider,
  getRevertData,
  type Receipt,
  request,
  type WireTransaction,
} from "@ethin/jsonrpc";
import { TraceTransactionRequest } from "@ethin/jsonrpc/Debug";
import { GetTransactionByHashRequest } from "@ethin/jsonrpc/Eth";
import { isOtherHalt } from "@ethin/jsonrpc/internal/node";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";
import type { RevertDetails } from "./errors.js";

const TRACER = { tracer: "callTracer", tracerConfig: { onlyTopCall: true } };

/** How a transaction ended, in a trace or a replay. */
interface Ending {
  readonly data: Hex.Hex | undefined;
  readonly message: string;
}

export async function explainRevert(
  provider: Eip1193Provider,
  receipt: Receipt,
  abi: AbiLike,
  options: Abortable,
): Promise<RevertDetails> {
  const query = GetTransactionByHashRequest(receipt.transactionHash);
  const [transaction, traced] = await Promise.all([
    request(provider, query, options),
    trace(provider, receipt, options),
  ]);
  const ending = traced ?? (transaction && (await replay(provider, transaction, receipt, options)));
  const data = ending?.data;
  // A call keeps back a 64th of its gas. Some chains bill all of it, so the data is read first.
  const usedAll = transaction && 64n * receipt.gasUsed >= 63n * BigInt(transaction.gas);
  if (usedAll && (data ?? "0x") === "0x") {
    // Every halt uses all the gas, so only the node's words tell the others from a lack of it.
    return {
      reason: ending && isOtherHalt({ message: ending.message }) ? ending.message : "out of gas",
    };
  }
  if (!data) return {};
  const revert = printAsHex(decodeRevert(abi, data));
  return { reason: revert.reason, revert, data };
}

/** The very data that the transaction reverted with. Few endpoints trace. */
async function trace(provider: Eip1193Provider, receipt: Receipt, { signal }: Abortable) {
  const query = TraceTransactionRequest(receipt.transactionHash, TRACER);
  // It travels alone, since a gateway may refuse a whole batch for one method.
  const once = { signal, retry: false, batch: false };
  const { error, output } = Object(await request(provider, query, once).catch(() => {}));
  return error ? { data: Hex.from(output ?? "0x"), message: `${error}` } : undefined;
}

/** The end of its block shows what went before it there. If it passes at that, the start is tried. */
async function replay(
  provider: Eip1193Provider,
  { from, to, input: data, value, gas }: WireTransaction,
  { blockNumber }: Receipt,
  options: Abortable,
): Promise<Ending | undefined> {
  for (const block of [blockNumber, blockNumber - 1n]) {
    const params = [{ from, to, data, value, gas }, `0x${block.toString(16)}`];
    try {
      await request(provider, { method: "eth_call", params }, options);
    } catch (error) {
      return { data: getRevertData(error), message: (error as Error).message };
    }
  }
  return undefined;
}
