import type { AddressLike } from "@ethin/call";
import type { Data, Eip1193Provider } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { prepareSend, type ViemSignerOption, type WriteOptions } from "./options.js";
import { checkTarget } from "./transaction.js";

/** Options of `sendTransaction`. */
export interface SendOptions extends WriteOptions, ViemSignerOption {
  /** The recipient, or `null` to deploy `data`. */
  readonly to: AddressLike | null;
  /** The calldata. None by default. */
  readonly data?: Data | undefined;
}

/**
 * Sends ether or calldata to an address. Unless `gas` is set, a transaction that would revert is not
 * sent.
 *
 * @example
 * ```ts
 * import { providerSigner, sendTransaction } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const hash = await sendTransaction(http("http://127.0.0.1:8545"), {
 *   signer: providerSigner(),
 *   to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   value: 10n ** 18n,
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param options The signer, the recipient, and what to send.
 * @returns The hash of the transaction, once the node has taken it.
 * @throws `UncertainSendError` from a local signer, or `TransportError` from a wallet, if the
 * transaction may have been sent. After any other `SignerError` or `RpcError` it was not sent.
 */
export async function sendTransaction(
  provider: Eip1193Provider,
  options: SendOptions,
): Promise<Hash> {
  const { to, data } = options;
  const target = { to: typeof to === "string" ? Address.parse(to) : to, data };
  checkTarget(target);
  return (await prepareSend(provider, options))(target);
}
