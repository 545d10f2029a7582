import { MULTICALL3_ADDRESS } from "@ethin/engine";
import { Eth, http, Web3 } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { createRedact } from "@ethin/primitives/internal/secrets";
import type { NodeArguments } from "../arguments.js";
import { meter } from "../chain/connect.js";
import type { CommandContext } from "../terminal.js";
import { readVersion } from "../version.js";
import { plural } from "../words.js";
import { probeCode, probeReplySize } from "./code.js";
import { probeBlockChoice, probeStateDepth } from "./history.js";
import { probeBatch, probeLogRange, UNKNOWN_LIMIT } from "./limits.js";
import { probePackedRead } from "./packed.js";
import { ask, type Subject } from "./trial.js";
import { tryGzipRequest } from "./wire.js";

export type ProbeReport = Awaited<ReturnType<typeof examine>>;

/** Puts the probe's questions to a node, one after another, so that none upsets the next. */
export async function examine(
  { signal, showProgress }: CommandContext,
  args: NodeArguments,
  batch: number,
) {
  const url = new URL(args.urls[0] as string);
  const redact = createRedact(url);
  const host = redact(url.host);
  const { traffic, options } = meter(args);
  const encodings = new Set<string>();
  const provider = http(url, {
    ...options,
    batch: false,
    async fetch(address, init) {
      const response = await fetch(address, init);
      encodings.add(response.headers.get("content-encoding") ?? "identity");
      return response;
    },
  });
  showProgress(() => `Probing ${host}: ${plural(traffic.requests, "request")} so far…`);

  const chainId = Number(await provider.request(Eth.ChainIdRequest(), { signal }));
  const block = Number(await provider.request(Eth.BlockNumberRequest(), { signal }));
  const through: Subject["through"] = (fetch) => http(url, { ...options, fetch });
  const subject: Subject = { provider, block, signal, traffic, through };
  const unknown = () => null;
  const client = await ask(subject, Web3.ClientVersionRequest()).catch(unknown);
  const multicall3 = Eth.GetCodeRequest(Address.from(MULTICALL3_ADDRESS), BigInt(block));
  const hasMulticall3 = await ask(subject, multicall3).then((code) => code !== "0x", unknown);
  const code = await probeCode(subject);
  const { route, ...packedRead } = await probePackedRead(subject);
  const replySize = code.overrides.works ? await probeReplySize(subject) : UNKNOWN_LIMIT;
  const honoursBlock = await probeBlockChoice(subject);
  const stateDepth = honoursBlock.works ? await probeStateDepth(subject) : UNKNOWN_LIMIT;
  const logRange = await probeLogRange(subject);
  // Servers leave short replies uncompressed, and a block is long enough.
  await ask(subject, Eth.GetBlockByNumberRequest(BigInt(block), false)).catch(unknown);
  encodings.delete("identity");
  const gzipRequests = await tryGzipRequest(subject);
  // Last, since a batch is the likeliest to use up a rate limit.
  const batchSize = await probeBatch(subject, batch, args.rateLimit);

  return {
    ethin: readVersion(),
    host,
    chainId,
    block,
    // A provider hides the URL in errors, but a gateway can also put it in its name for itself.
    client: typeof client === "string" ? redact(client).slice(0, 200) : null,
    route,
    ...code,
    multicall3: hasMulticall3,
    batchSize,
    logRange,
    replySize,
    honoursBlock,
    stateDepth,
    replyEncoding: [...encodings][0] ?? null,
    gzipRequests,
    packedRead,
    requests: { jsonRpc: traffic.calls, http: traffic.requests },
  };
}
