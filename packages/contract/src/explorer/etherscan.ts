import { fromSupported } from "@ethin/abi";
import { readUrl } from "@ethin/jsonrpc/internal/http";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { InvalidOptionError } from "@ethin/utils";
import { createClient, type ExplorerOptions, type Reply } from "./client.js";
import {
  type Explorer,
  ExplorerError,
  ExplorerRateLimitError,
  type VerifiedContract,
} from "./Explorer.js";
import { isImplementationOf } from "./findContract.js";

/** The path of an API that goes by the chain in the request: Etherscan's, or Blockscout's hosted one. */
const MULTICHAIN_PATH = /\/v2\/api\/?$/;

const BUSY = /rate limit|too many|too busy|temporar|try again|time(d )?out/i;

/** "Too many invalid api key attempts" sounds like a rate limit, but each retry adds to the count. */
const BAD_KEY = /invalid.{0,9}key/i;

/** Options of `etherscan`. */
export interface EtherscanOptions extends ExplorerOptions {
  /** Etherscan requires one. Blockscout does not. By default the `apikey` in `url`, if any. */
  readonly apiKey?: string | undefined;
}

/** A `getsourcecode` entry. Blockscout has its own names for the implementation. */
interface SourceEntry {
  ABI?: string;
  ContractName?: string;
  Implementation?: string;
  ImplementationAddress?: string;
  ImplementationAddresses?: string[];
}

/**
 * An explorer that asks Etherscan's API, version 2. With another `url`, it asks any service that
 * has Etherscan's `getsourcecode`, such as Blockscout. Most of those have one chain and ignore the
 * chain in a request, so they need `chainId`, unless `url` ends in `/v2/api` as Etherscan's does.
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
 * @throws `InvalidOptionError` if `url` is not an absolute URL, or needs a `chainId`.
 */
export function etherscan(options: EtherscanOptions = {}): Explorer {
  const url = readUrl(options.url ?? "https://api.etherscan.io/v2/api", "http");
  const given = readQuery(url.search);
  const only = options.chainId ?? readChain(given.chainid ?? given.chain_id);
  if (only === undefined && !MULTICHAIN_PATH.test(url.pathname)) {
    throw new InvalidOptionError(
      "chainId",
      only,
      "the id of the chain that the explorer at url has",
    );
  }
  const { apiKey } = options;
  const settings = { ...options, chainId: only };
  const { name, serves, getJson } = createClient("Etherscan", url, settings, apiKey);
  return {
    name,
    async getContract(chainId, address, { signal } = {}) {
      if (!serves(chainId)) return undefined;
      const query = Object.entries({
        ...given,
        chainid: chainId,
        // Blockscout's name for it.
        ...(options.url && { chain_id: chainId }),
        module: "contract",
        action: "getsourcecode",
        address: Address.toHex(address),
        ...(apiKey && { apikey: encodeURIComponent(apiKey) }),
      });
      const path = `${url.pathname}?${query.map((field) => field.join("=")).join("&")}`;
      return getJson(path, (reply) => readSource(name, address, reply), signal);
    },
  };
}

/** The fields of a query, still encoded. React Native's `URLSearchParams` cannot be relied on. */
function readQuery(search: string): Record<string, string> {
  const fields = [...search.matchAll(/[?&]([^&=]+)=?([^&]*)/g)];
  return Object.fromEntries(fields.map(([, name, value]) => [name, value]));
}

const readChain = (text: string | undefined) => (text ? Number(text) : undefined);

function readSource(
  name: string,
  address: Address.Address,
  { status, body, reason, retryAfter, quote }: Reply,
): VerifiedContract | undefined {
  // Refusals mostly come under HTTP 200.
  if (body.status !== "1") {
    if (/(code|contract) (is )?not verified/i.test(reason)) return undefined;
    const shown = status === 200 ? quote(reason) : `HTTP ${status}: ${quote(reason)}`;
    if (BUSY.test(reason) && !BAD_KEY.test(reason)) {
      // A day's quota does not come back within the retries.
      const wait = /daily/i.test(reason) ? Infinity : retryAfter;
      throw new ExplorerRateLimitError(name, shown, status, wait);
    }
    throw new ExplorerError(name, shown, { status });
  }
  const [source = {}] = body.result as SourceEntry[];
  const named = source.ImplementationAddresses ?? [
    source.Implementation || source.ImplementationAddress,
  ];
  const implementations = named
    .flatMap((each) => (each ? [printAsHex(Address.from(each))] : []))
    .filter((each) => isImplementationOf(address, each));
  // An unverified contract is a success too, with a sentence in place of the ABI or without one.
  const abi = source.ABI?.startsWith("[") ? fromSupported(source.ABI).abi : undefined;
  if (!abi && implementations.length === 0) return undefined;
  return { abi: abi ?? [], name: source.ContractName || undefined, implementations };
}
