// What makes two sends equal: the account, the chain, and the key or else the content.
import type * as Core from "@ethin/contract";
import type { RequestArguments, RequestOptions } from "@ethin/jsonrpc";
import { ChainIdRequest, SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import * as Hex from "@ethin/primitives/Hex";
import { hashString } from "@ethin/primitives/Keccak256";
import { SignerError } from "../errors/classes.js";
import type { Bridge } from "../provider/bridge.js";
import type { Send } from "./unfinished.js";

export interface Payment extends Pick<Send, "name" | "keyedContent"> {
  /** Gives nothing if the node does not say. */
  readonly chainId: Promise<bigint | undefined>;
  /** By method. The signer is given the same, so that it sends as the account that was compared. */
  readonly answers: ReadonlyMap<string, Promise<unknown>>;
}

export async function identify(
  signer: Core.Signer,
  transaction: Core.TransactionRequest,
  key: string | undefined,
  { provider, signal }: Bridge,
): Promise<Payment> {
  if (key !== undefined && (typeof key !== "string" || key === "")) {
    throw new SignerError({ message: "The key of a payment must be a string that is not empty." });
  }
  const content = digest(describe(transaction));
  const chain = provider.request(ChainIdRequest());
  const chainId = chain.then(BigInt).catch(() => undefined);
  const answers = new Map<string, Promise<unknown>>([["eth_chainId", chain]]);
  function request(args: RequestArguments, options?: RequestOptions) {
    const answer = provider.request(args, options);
    if (args.method === "eth_accounts") answers.set(args.method, answer);
    return answer;
  }
  const noting = withEndpoints({ request }, endpointsOf(provider));
  const account = Hex.from(await signer.getAddress(noting, { signal })).toLowerCase();
  const name = digest(key === undefined ? { account, content } : { account, key });
  return { name, keyedContent: key && content, chainId, answers };
}

/** Fees do not count, as a retry may choose them anew. Beside a nonce, they make a replacement. */
function describe(transaction: Core.TransactionRequest): unknown {
  const { to, data, value, nonce, authorizationList } = transaction;
  const content = { to, data, value, authorizationList };
  return SendTransactionRequest(nonce === undefined ? content : transaction).params;
}

const digest = (value: unknown) => String.fromCharCode(...hashString(JSON.stringify(value)));
