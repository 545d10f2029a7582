import { type Abi, from as readAbi } from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { type ExplorerOptions, getJson, parseUrl, type Reply } from "./client.js";
import { type Explorer, ExplorerError, type VerifiedContract } from "./Explorer.js";

const NAME = "Sourcify";

interface Contract {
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
  const base = parseUrl(options.url ?? "https://sourcify.dev/server");
  return {
    name: NAME,
    getContract(chainId, address, { signal } = {}) {
      const url = new URL(base);
      url.pathname = `${base.pathname.replace(/\/$/, "")}/v2/contract/${chainId}/${Address.toChecksummed(address)}`;
      url.searchParams.set("fields", "abi,compilation.name,proxyResolution");
      return getJson(NAME, url, { ...options, signal }, readContract);
    },
  };
}

function readContract({ status, body, quote }: Reply): VerifiedContract | undefined {
  if (status === 404 || body.customCode === "unsupported_chain") return undefined;
  if (status !== 200)
    throw new ExplorerError(NAME, `HTTP ${status}: ${quote(body.message)}`, { status });
  const { abi, compilation, proxyResolution } = body as Contract;
  // Yul contracts are verified without an ABI.
  if (abi === null) return undefined;
  const unresolved = proxyResolution?.proxyResolutionError;
  // Sourcify could not tell whether this is a proxy, so the ABI may be incomplete. The fault is in
  // Sourcify's own node, so it is retried.
  if (unresolved) throw new ExplorerError(NAME, quote(unresolved.message));
  return {
    abi: readAbi(abi as Abi),
    name: compilation?.name,
    implementations:
      proxyResolution?.implementations?.map((each) => printAsHex(Address.from(each.address))) ?? [],
  };
}
