import { from as readAbi } from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import { type ExplorerOptions, getJson, parseUrl, type Reply } from "./client.js";
import {
  type Explorer,
  ExplorerError,
  ExplorerRateLimitError,
  type VerifiedContract,
} from "./Explorer.js";

const NAME = "Etherscan";

/** Options of `etherscan`. */
export interface EtherscanOptions extends ExplorerOptions {
  /** Etherscan requires one. Blockscout does not. */
  readonly apiKey?: string | undefined;
}

/** A `getsourcecode` entry. Blockscout has its own names for the implementation. */
interface Source {
  ABI?: string;
  ContractName?: string;
  Implementation?: string;
  ImplementationAddress?: string;
  ImplementationAddresses?: string[];
}

/** Etherscan's API, version 2, or at another `url` any explorer that has its `getsourcecode`. */
export function etherscan(options: EtherscanOptions = {}): Explorer {
  const base = parseUrl(options.url ?? "https://api.etherscan.io/v2/api");
  const apiKey = options.apiKey ?? base.searchParams.get("apikey") ?? undefined;
  return {
    name: NAME,
    getContract(chainId, address, { signal } = {}) {
      const url = new URL(base);
      const query = {
        chainid: chainId,
        module: "contract",
        action: "getsourcecode",
        address: Address.toHex(address),
        apikey: apiKey,
      };
      for (const [key, value] of Object.entries(query)) {
        if (value !== undefined) url.searchParams.set(key, String(value));
      }
      return getJson(NAME, url, { ...options, apiKey, signal }, readSource);
    },
  };
}

function readSource({ status, body, quote }: Reply): VerifiedContract | undefined {
  // Refusals come under HTTP 200, with their reason in `result`.
  if (body.status !== "1") {
    const reason = quote(body.result || body.message);
    if (/not verified/i.test(reason)) return undefined;
    // A day's quota does not come back within the retries.
    const wait = /daily/i.test(reason) ? Infinity : undefined;
    if (/rate limit|too many|too busy/i.test(reason))
      throw new ExplorerRateLimitError(NAME, reason, status, wait);
    throw new ExplorerError(NAME, reason, { status });
  }
  const [source] = body.result as Source[];
  // An unverified contract is a success too, with a sentence in place of the ABI or without one.
  if (!source?.ABI?.startsWith("[")) return undefined;
  const implementations = source.ImplementationAddresses ?? [
    source.Implementation || source.ImplementationAddress,
  ];
  return {
    abi: readAbi(source.ABI),
    name: source.ContractName || undefined,
    implementations: implementations.flatMap((each) => (each ? [Address.from(each)] : [])),
  };
}
