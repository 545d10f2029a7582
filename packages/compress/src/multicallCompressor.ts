import { packed } from "./algorithms/packed/index.js";
import { type BaseOptions, readBaseOptions } from "./call/options.js";
import { buildProgram, SPARE } from "./call/program.js";
import { readCall } from "./call/read.js";
import { createEngine, type Rewrite } from "./fallback/engine.js";
import { inject } from "./rewrite/inject.js";

/** Options of {@link createMulticallCompressor}. */
export type MulticallCompressorOptions = BaseOptions;

/** Compresses the multicalls sent to one node. */
export interface MulticallCompressor {
  /**
   * Answers as `send(params)` would. `params` are those of `eth_call`; `send` resolves with the
   * result, or throws an error with the node's `code`, `message` and `data`.
   */
  call<Result>(
    params: readonly unknown[],
    send: (params: readonly unknown[]) => Promise<Result>,
  ): Promise<Result>;
}

/**
 * The `packed` algorithm with the fallbacks of `compressedFetch`, over any transport. Keep one for
 * each node: it remembers what that node cannot do.
 *
 * The target may be at any address, or injected by a state override, but like Multicall3 it must
 * not depend on `msg.sender`. Calldata other than a canonical `aggregate`, `tryAggregate` or
 * `aggregate3` is sent as it is, and so is a call with `from`, unless `allowFrom` is set.
 *
 * @example
 * ```ts
 * import { createMulticallCompressor } from "ethin/compress";
 * import { http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * declare const data: string;
 *
 * const compressor = createMulticallCompressor();
 * const result = await compressor.call(
 *   [{ to: "0xcA11bde05977b3631167028862bE2a173976CA11", data }, "latest"],
 *   (params) => provider.request({ method: "eth_call", params }),
 * );
 * ```
 *
 * @param options - The oldest fork to run on, and which calls to compress.
 * @returns A compressor, whose `call` sends one multicall.
 * @throws `CompressOptionError` for a bad option.
 */
export function createMulticallCompressor(
  options: MulticallCompressorOptions = {},
): MulticallCompressor {
  const settings = readBaseOptions(options);
  const engine = createEngine(settings.evmVersion);
  return {
    call(params, send) {
      const rewrite: Rewrite = ({ evmVersion }) => {
        const call = readCall(params, settings);
        const decoder = call && call.from !== SPARE.address && packed(call.data);
        if (!decoder) return undefined;
        const program = buildProgram(call, decoder, SPARE, { evmVersion, forward: "call" });
        return inject(call, SPARE.address, program, decoder.input);
      };
      return engine(params, rewrite, send);
    },
  };
}
