import { type Algorithm, compressCall, sizeReport } from "ethin/compress";
import * as Hex from "ethin/Hex";
import { type CallParams, ECHO, execute } from "./evm.js";

export interface Measurement {
  readonly name: Algorithm | "plain";
  /** Bytes of calldata and injected code. */
  readonly size: number;
  /** Absent where `compressCall` declines, so that there is no decoder to run. */
  readonly run?: { readonly gas: number; readonly isIntact: boolean };
}

/** The plain call, then each algorithm that applies to it. */
export async function measure(data: string): Promise<Measurement[]> {
  const params: CallParams = [{ to: ECHO, data }, "latest"];
  const plain = { method: "eth_call", params };
  async function run(request: typeof plain) {
    const { gas, output } = await execute(request.params);
    return { gas, isIntact: Hex.equals(output, data) };
  }

  const results: Measurement[] = [{ name: "plain", size: Hex.size(data), run: await run(plain) }];
  const sizes = Object.entries(sizeReport(plain)?.sizes ?? {}) as [Algorithm, number][];
  for (const [name, size] of sizes) {
    const request = compressCall(plain, { algorithm: name, minSize: 0 });
    results.push({ name, size, ...(request !== plain && { run: await run(request) }) });
  }
  return results;
}
