import { from as readAbi } from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { type ExplorerOptions, getJson, parseUrl, type Reply } from "./client.js";
import {
  type Explorer,
  ExplorerError,
  ExplorerRateLimitError,
  type VerifiedContract,
} from "./Explorer.js";

const NAME = "Etherscan";

const BUSY = /rate limit|too many|too busy|temporar|try again|time(d )?out/i;

/** "Too many invalid api key attempts" sounds like a rate limit, but each retry adds to the count. */
const BAD_KEY = /invalid.{0,9}key/i;

/** Options of `etherscan`. */
export interface EtherscanOptions extends ExplorerOptions {
  /** Etherscan requires one. Blockscout does not. By default the `apikey` in `url`, if any. */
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

/**
 * An explorer that asks Etherscan's API, version 2. With another `url`, it asks any service that
 * has Etherscan's `getsourcecode`, such as Blockscout.
 *
 * @example
 * ```ts
 * import { etherscan, lookupAbi } from "ethin/contract";
 *
 * declare const apiKey: string;
 * const { abi } = await lookupAbi(etherscan({ apiKey }), {
 *   chainId: 1,
 *   address: "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48",
 * });
 * ```
 *
 * @param options - The API key, and how to reach the service.
 * @returns An explorer to give to `lookupAbi`.
 * @throws `InvalidOptionError` if `url` is not an absolute URL.
 */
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
    if (BUSY.test(reason) && !BAD_KEY.test(reason)) {
      throw new ExplorerRateLimitError(NAME, reason, status, wait);
    }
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
    implementations: implementations.flatMap((each) =>
      each ? [printAsHex(Address.from(each))] : [],
    ),
  };
}
