import { choose } from "./call/options.js";
import type { RpcRequest } from "./compressCall.js";
import { createEngine } from "./fallback/engine.js";
import { createSupport, ENCODING_MODES, type EncodingMode, sendEncoded } from "./http/encode.js";
import { exchange, type Post } from "./http/exchange.js";
import { createJobs } from "./http/jobs.js";
import { parseExactly } from "./http/json.js";
import { RecentMap } from "./http/RecentMap.js";
import { type Fetch, readRequest } from "./http/request.js";
import { type CompressOptions, readSettings } from "./rewrite/settings.js";

/** Options of {@link compressedFetch}. */
export interface CompressedFetchOptions extends Omit<CompressOptions, "forward" | "revert"> {
  /** By default `call`. The other ways would not give the answer that the plain call gives. */
  readonly forward?: "call" | "staticcall" | undefined;
  /** How HTTP bodies are compressed, as in `compressModule`. By default `passive`. */
  readonly mode?: EncodingMode | "off" | undefined;
  /** Return false to send an `eth_call` as it is. By default every large one without a `from` is compressed. */
  readonly shouldCompress?: ((request: RpcRequest) => boolean) | undefined;
  /**
   * Under `allowFrom`, a compressed call is by default sent beside an `eth_getCode` for its sender, and
   * is asked again plainly if the sender has code. Pass false where senders never have any.
   */
  readonly checkSender?: boolean | undefined;
  /** What sends the requests. By default the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/**
 * A `fetch` that compresses large `eth_call`s, alone or in batches. Whenever a compressed call fails,
 * returns nothing, or runs short of gas, it sends the plain call and gives that answer. It remembers
 * what each endpoint cannot do, so make one and keep it.
 *
 * @example
 * ```ts
 * import { compressedFetch } from "ethin/compress";
 * import { http } from "ethin/jsonrpc";
 *
 * const fetch = compressedFetch();
 * const provider = http("http://127.0.0.1:8545", { fetch });
 * ```
 *
 * @param options - Which calls to compress, and how.
 * @returns A function to use in place of `fetch`.
 * @throws `CompressOptionError` for a bad option.
 */
export function compressedFetch(options: CompressedFetchOptions = {}): Fetch {
  const settings = readSettings(options);
  choose("forward", settings.forward, ["call", "staticcall"]);
  choose("revert", settings.revert, [false]);
  const mode = choose("mode", options.mode, [...ENCODING_MODES, "off"]);
  const checkSender = choose("checkSender", options.checkSender, [true, false]);
  const shouldCompress = (request: unknown) =>
    options.shouldCompress?.(request as RpcRequest) ?? true;
  const createNode = () => ({
    engine: createEngine(settings.evmVersion),
    contracts: new RecentMap<true>(),
    support: createSupport(),
  });
  const nodes = new RecentMap<ReturnType<typeof createNode>>();

  return async (input, init) => {
    const request = await readRequest(options.fetch ?? fetch, input, init);
    const { support, ...node } = nodes.obtain(request.endpoint, createNode);
    const post: Post = (body) =>
      mode === "off" ? request.send(body) : sendEncoded(request, body, mode, support);

    const { text = "" } = request;
    if (text.length < 2 * settings.minSize || !text.includes("eth_call")) return post();
    const payload = parseExactly(text);
    const jobs = createJobs(payload, { ...node, settings, checkSender, shouldCompress, post });
    return exchange(payload, jobs, post);
  };
}
