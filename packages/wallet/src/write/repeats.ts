// A wallet takes its nonce from a node's count. geth gives a hash for a transaction that it holds
// back, and does not count it, so the next equal payment is signed as the very same bytes.
import type { Eip1193Provider, TransactionInput } from "@ethin/jsonrpc";
import { SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import { endpointsOf, staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import type { Hash } from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { hashString } from "@ethin/primitives/Keccak256";
import { fetchMetadata } from "../node/development.js";
import { remember, walletPayments } from "../receipt/origins.js";
import { SignerError } from "./errors.js";

/** Notes the hash that a wallet gave for a new payment, and throws if it is an earlier payment's. */
export async function refuseRepeat(
  provider: Eip1193Provider,
  hash: Hash,
  { to, value, data }: TransactionInput,
): Promise<void> {
  const text = Hex.from(hash);
  const { params } = SendTransactionRequest({ to, value, data });
  const content = Hex.from(hashString(JSON.stringify(params)));
  const earlier = walletPayments.get(text);
  remember(walletPayments, text, { content, endpoints: endpointsOf(provider) });
  // A test's mock may give one hash for everything.
  if (earlier?.content !== content || !staysWithin(provider, earlier.endpoints)) return;
  // anvil and Hardhat take the same bytes again only after they were undone.
  if (await fetchMetadata(provider, {}).catch(() => undefined)) return;
  throw new SignerError(
    `The wallet repeated transaction ${text}, so this payment and an earlier one are the same. Wait for its receipt, and send again only if you meant to pay twice.`,
  );
}
