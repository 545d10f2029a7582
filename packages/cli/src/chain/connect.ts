import {
  Eth,
  fallback,
  type HttpOptions,
  http,
  type Provider,
  type RequestArguments,
  type RequestOptions,
} from "@ethin/jsonrpc";
import type { NodeArguments } from "../arguments.js";
import { InputError } from "../errors.js";
import { showHost } from "../secrets.js";
import { plural, showBytes } from "../words.js";
import { nameChain } from "./names.js";

/** What a command has used. Bytes are those of the JSON, before any gzip. */
export interface Traffic {
  requests: number;
  calls: number;
  sent: number;
  received: number;
}

export interface Connection {
  readonly provider: Pick<Provider, "request">;
  readonly traffic: Readonly<Traffic>;
  readonly signal: AbortSignal;
  chainId(): Promise<number>;
}

/** One of several nodes gets this long to name its chain before the command starts without it. */
const ROLL_CALL = { timeout: 3000, retry: false };

/** Options for `http` that keep to the rate limit and count into `traffic`. */
export function meter({ rateLimit }: NodeArguments) {
  const traffic: Traffic = { requests: 0, calls: 0, sent: 0, received: 0 };
  const options: HttpOptions = {
    rateLimit: rateLimit ? { global: { maxRequests: rateLimit, interval: "1 second" } } : undefined,
    onEvent(event) {
      if (event.type === "response") traffic.received += event.bytes;
      if (event.type !== "request") return;
      traffic.requests++;
      traffic.calls += event.methods.length;
      traffic.sent += event.bytes;
    },
  };
  return { traffic, options };
}

export function describeTraffic({ requests, calls, sent, received }: Traffic): string {
  const bytes = `${showBytes(sent)} sent, ${showBytes(received)} received`;
  return `Used ${plural(calls, "JSON-RPC request")} in ${plural(requests, "HTTP request")}: ${bytes}.`;
}

/** One provider for all the nodes. It never reads from a node that is on another chain. */
export function connect(args: NodeArguments, signal: AbortSignal): Connection {
  const { traffic, options } = meter(args);
  const askChain = async (provider: Provider) =>
    Number(await provider.request(Eth.ChainIdRequest(), { signal }));
  let chain: Promise<number> | undefined;

  if (args.urls.length === 1) {
    const provider = http(args.urls[0] as string, options);
    return { provider, traffic, signal, chainId: () => (chain ??= askChain(provider)) };
  }

  const nodes = args.urls.map((url) => {
    const direct = http(url, options);
    let known: string | undefined;
    const identify = async () =>
      (known ??= await direct.request(Eth.ChainIdRequest(), { ...ROLL_CALL, signal }));
    // `fallback` asks each node for its chain too, and the roll call's answer and patience serve it.
    const request = (call: RequestArguments, own?: RequestOptions) =>
      call.method === "eth_chainId" ? identify() : direct.request(call, own);
    return { host: showHost(new URL(url)), direct, identify, request };
  });

  async function agreeOnChain(): Promise<number> {
    const answers = await Promise.allSettled(nodes.map((node) => node.identify()));
    const found = nodes.flatMap(({ host }, i) =>
      answers[i]?.status === "fulfilled" ? [{ host, id: Number(answers[i].value) }] : [],
    );
    const [first] = found;
    if (!first) return askChain(fallback(nodes.map(({ direct }) => direct)));
    if (found.every(({ id }) => id === first.id)) return first.id;
    const places = found.map(({ host, id }) => `${host} is on chain ${nameChain(id)}`);
    throw new InputError(`Every --rpc must be on the same chain: ${places.join(", ")}.`);
  }
  const chainId = (): Promise<number> => (chain ??= agreeOnChain());

  let joined: Promise<Provider> | undefined;
  const provider: Connection["provider"] = {
    async request(call, own) {
      joined ??= chainId().then((id) => fallback(nodes, { chainId: id }));
      return (await joined).request(call, own);
    },
  };
  return { provider, traffic, signal, chainId };
}
