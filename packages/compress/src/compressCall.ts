import type { Forward } from "./call/program.js";
import { isEthCall, readCall } from "./call/read.js";
import type { Rewrite } from "./fallback/engine.js";
import { createCompiler } from "./rewrite/candidates.js";
import { rememberOriginal } from "./rewrite/originals.js";
import { place } from "./rewrite/place.js";
import { rewrite } from "./rewrite/rewrite.js";
import {
  ALGORITHMS,
  type Algorithm,
  type CompressOptions,
  readSettings,
  type Settings,
} from "./rewrite/settings.js";

/** A JSON-RPC request. `jsonrpc`, `id` and any other field pass through. */
export interface RpcRequest {
  readonly jsonrpc?: string | undefined;
  readonly id?: string | number | null | undefined;
  readonly method: string;
  readonly params?: unknown;
}

/**
 * Rewrites a large `eth_call` to call a decoder, injected by state override, which rebuilds the
 * calldata and forwards it. It returns the very same object when the request is not such a call,
 * when something in it could not be kept, such as its `from` or `gas`, or when it would not shrink. A
 * batch is taken item by item.
 *
 * It is pure, and trusts the node to apply state overrides: `compressedFetch` does not.
 *
 * @example
 * ```ts
 * import { compressCall } from "ethin/compress";
 *
 * const to = "0x1111111254eeb25477b68fb85ed929f73a960582";
 * const data = `0x12345678${"00".repeat(2000)}`;
 * const request = compressCall({
 *   method: "eth_call",
 *   params: [{ to, data }, "latest"],
 * });
 * ```
 *
 * @param payload - A JSON-RPC request, or a batch of them.
 * @param options - The algorithm, and how the decoder forwards the call.
 * @returns The payload to send in its place.
 * @throws `CompressOptionError` for a bad option.
 */
export function compressCall<Payload extends RpcRequest | readonly RpcRequest[]>(
  payload: Payload,
  options: CompressOptions = {},
): Payload {
  const settings = readSettings(options);
  const compress = (request: unknown) => {
    if (!isEthCall(request)) return request;
    const params = compressParams(request.params, settings);
    return params ? { ...request, params } : request;
  };
  if (!Array.isArray(payload)) return compress(payload) as Payload;
  const batch = payload.map(compress);
  return batch.every((request, i) => request === payload[i])
    ? payload
    : (batch as unknown as Payload);
}

function compressParams(plain: unknown, settings: Settings): unknown[] | undefined {
  const { evmVersion, forward, revert, address } = settings;
  const call = readCall(plain, settings);
  const params = call && rewrite(call, settings, { evmVersion, callsFromZero: true })?.params;
  const keepsAnswer = (forward === "call" || forward === "staticcall") && !revert && !address;
  if (!params || !keepsAnswer) return params;
  const adapt: Rewrite = ({ evmVersion: supported, callsFromZero }) => {
    const version = supported === "paris" ? supported : evmVersion;
    if (version === evmVersion && callsFromZero) return params;
    return rewrite(call, settings, { evmVersion: version, callsFromZero })?.params;
  };
  rememberOriginal(params, { params: call.params, rewrite: adapt });
  return params;
}

/**
 * {@link compressCall} with the positional arguments of eth-compress.
 *
 * @example
 * ```ts
 * import { compress_call } from "ethin/compress";
 *
 * const to = "0x1111111254eeb25477b68fb85ed929f73a960582";
 * const data = `0x12345678${"00".repeat(2000)}`;
 * compress_call({ method: "eth_call", params: [{ to, data }] }, "flz");
 * ```
 *
 * @param payload - A JSON-RPC request, or a batch of them.
 * @param alg - The option `algorithm`. By default `auto`.
 * @param forward - The option `forward`. By default `call`.
 * @param revert - The option `revert`. By default false.
 * @param clean_env - The option `cleanEnv`. By default false.
 * @returns The payload to send in its place.
 * @throws `CompressOptionError` for a bad argument.
 */
export function compress_call<Payload extends RpcRequest | readonly RpcRequest[]>(
  payload: Payload,
  alg?: Algorithm | "auto",
  forward?: Forward,
  revert?: boolean,
  clean_env?: boolean,
): Payload {
  return compressCall(payload, { algorithm: alg, forward, revert, cleanEnv: clean_env });
}

/** The size of one call under each algorithm, in bytes of injected code plus new calldata. */
export interface SizeReport {
  /** Bytes of the call's own calldata. */
  readonly original: number;
  /** A size may be over `original`. `packed` has one only for a canonical multicall. */
  readonly sizes: Readonly<Record<Exclude<Algorithm, "packed">, number>> & {
    readonly packed?: number;
  };
  /** The algorithm with the smallest size. */
  readonly smallest: Algorithm;
}

/**
 * Runs every algorithm on a call, however small. There is no report for a request that
 * {@link compressCall} declines whatever its size.
 *
 * @example
 * ```ts
 * import { sizeReport } from "ethin/compress";
 *
 * const to = "0x1111111254eeb25477b68fb85ed929f73a960582";
 * const data = `0x12345678${"00".repeat(2000)}`;
 * const report = sizeReport({ method: "eth_call", params: [{ to, data }] });
 * report?.sizes.lz;
 * ```
 *
 * @param payload - One `eth_call` request.
 * @param options - As for `compressCall`.
 * @returns The size under each algorithm and the name of the smallest, or `undefined`.
 * @throws `CompressOptionError` for a bad option.
 */
export function sizeReport(
  payload: RpcRequest,
  options: Omit<CompressOptions, "algorithm" | "minSize"> = {},
): SizeReport | undefined {
  const settings = readSettings(options);
  const call = isEthCall(payload)
    ? readCall(payload.params, { ...settings, minSize: 0 })
    : undefined;
  const placement = call && place(call, settings.forward, settings.address);
  if (!placement) return undefined;
  const compile = createCompiler(call, placement, settings);
  const candidates = ALGORITHMS.flatMap((algorithm) => compile(algorithm) ?? []);
  const sizes = Object.fromEntries(candidates.map(({ algorithm, size }) => [algorithm, size]));
  return {
    original: call.data.length / 2 - 1,
    sizes: sizes as SizeReport["sizes"],
    smallest: candidates.reduce((best, next) => (next.size < best.size ? next : best)).algorithm,
  };
}
