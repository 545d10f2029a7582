import { type Abi, fromSupported } from "@ethin/abi";
import { readUrl } from "@ethin/jsonrpc/internal/http";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { createClient, type ExplorerOptions, type Reply } from "./client.js";
import { type Explorer, ExplorerError, type VerifiedContract } from "./Explorer.js";

const FIELDS = "fields=abi,compilation.name,proxyResolution";

interface SourcifyContract {
  abi?: Abi | null;
  compilation?: { name?: string };
  proxyResolution?: {
    implementations?: { address: string }[];
    proxyResolutionError?: { message: string } | null;
  };
}

/**
 * An explorer that asks Sourcify's API, version 2. It needs no key.
 *
 * @example
 * ```ts
 * import { lookupAbi, sourcify } from "ethin/contract";
 *
 * const { abi } = await lookupAbi(sourcify(), {
 *   chainId: 1,
 *   address: "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48",
 * });
 * ```
 *
 * @param options - How to reach the service.
 * @returns An explorer to give to `lookupAbi`.
 * @throws `InvalidOptionError` if `url` is not an absolute URL.
 */
export function sourcify(options: ExplorerOptions = {}): Explorer {
  const url = readUrl(options.url ?? "https://sourcify.dev", "http");
  // The public path is kept out of `url`, whose path errors hide.
  const root = options.url == null ? "/server" : url.pathname.replace(/\/$/, "");
  const query = url.search ? `${url.search}&${FIELDS}` : `?${FIELDS}`;
  const { name, serves, getJson } = createClient("Sourcify", url, options);
  return {
    name,
    async getContract(chainId, address, { signal } = {}) {
      if (!serves(chainId)) return undefined;
      const path = `${root}/v2/contract/${chainId}/${Address.toChecksummed(address)}${query}`;
      return getJson(path, (reply) => readContract(name, reply), signal);
    },
  };
}

function readContract(name: string, reply: Reply): VerifiedContract | undefined {
  const { status, body, reason, quote } = reply;
  // Any other 404 is about the URL, and says nothing of the contract.
  const hasNoMatch = status === 404 && body.match === null;
  if (hasNoMatch || body.customCode === "unsupported_chain") return undefined;
  if (status !== 200) throw new ExplorerError(name, `HTTP ${status}: ${quote(reason)}`, { status });
  const { abi, compilation, proxyResolution } = body as SourcifyContract;
  // Yul contracts are verified without an ABI.
  if (abi === null) return undefined;
  const unresolved = proxyResolution?.proxyResolutionError;
  // Sourcify could not tell whether this is a proxy, so the ABI may be incomplete. The fault is in
  // Sourcify's own node, so it is retried.
  if (unresolved) throw new ExplorerError(name, quote(unresolved.message));
  return {
    abi: fromSupported(abi as Abi).abi,
    name: compilation?.name,
    implementations:
      proxyResolution?.implementations?.map((each) => printAsHex(Address.from(each.address))) ?? [],
  };
}
