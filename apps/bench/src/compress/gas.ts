import type { TestNode } from "@ethin/testkit/node";
import { type CompressOptions, compressCall } from "ethin/compress";
import { type Call, toRequest } from "./calls.js";

/**
 * The gas that rebuilding a call's data takes on the node, memory included. It checks that the right
 * bytes come out. There is none for a call that is sent as it is.
 */
export async function decoderGas(node: TestNode, call: Call, options: CompressOptions) {
  const request = compressCall(toRequest(call), { ...options, forward: "none" });
  const [transaction, block, stateOverrides] = request.params;
  if (!stateOverrides) return undefined;
  const { gasUsed, output } = await node.rpc<{ gasUsed: string; output: string }>(
    "debug_traceCall",
    transaction,
    block,
    { tracer: "callTracer", stateOverrides },
  );
  if (output !== call.data) throw new Error(`${JSON.stringify(options)} rebuilt other bytes.`);
  const input = Buffer.from(transaction.data.slice(2), "hex");
  return Number(gasUsed) - input.reduce((gas, byte) => gas + (byte ? 16 : 4), 21_000);
}
