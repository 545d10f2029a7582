import { type Abortable, type AddressLike, refuseOptions } from "@ethin/call";
import {
  classifySendFailure,
  type Eip1193Provider,
  RpcError,
  request,
  TransportError,
} from "@ethin/jsonrpc";
import { AccountsRequest, SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { throwIfAborted } from "@ethin/utils";
import type { WireTypedData } from "../typedData.js";
import { SignerError } from "./errors.js";
import { estimateWalletGas } from "./gas.js";
import { checkChain, checkTarget, type TransactionRequest } from "./transaction.js";

/** An account that can send transactions. Signing messages is optional. */
export interface Signer {
  /** The address of the account. */
  getAddress(provider: Eip1193Provider, options?: Abortable): Promise<Address.Address>;
  /** Resolves once the node has taken the transaction. A signal has no effect after it is sent. */
  sendTransaction(
    provider: Eip1193Provider,
    transaction: TransactionRequest,
    options?: Abortable,
  ): Promise<Hash.Hash>;
  /** Signs bytes behind the EIP-191 prefix, as `personal_sign` does. */
  signMessage?(provider: Eip1193Provider, bytes: Uint8Array, options?: Abortable): Promise<Hex.Hex>;
  /** Signs typed data that has been checked, as `eth_signTypedData_v4` does. */
  signTypedData?(
    provider: Eip1193Provider,
    typedData: WireTypedData,
    options?: Abortable,
  ): Promise<Hex.Hex>;
}

/**
 * Makes a signer of an account that the provider holds, as a wallet or a development node does. The
 * provider chooses the nonce and the fees.
 *
 * @example
 * ```ts
 * import { providerSigner } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const signer = providerSigner();
 * const address = await signer.getAddress(http("http://127.0.0.1:8545"));
 * ```
 * @param account The address of the account. By default, the provider's first account.
 * @returns A signer that asks the provider to sign and to send.
 * @throws `SignerError` if `account` is not an address, and `InvalidChecksumError` if it is mistyped.
 */
export function providerSigner(account?: AddressLike): Signer {
  const address = account === undefined ? undefined : toAccount(account);

  const getAddress: Signer["getAddress"] = async (provider, options) => {
    const found = address ?? (await request(provider, AccountsRequest(), options))[0];
    if (!found) throw new SignerError("The provider has no account. Connect a wallet first.");
    return printAsHex(Address.from(found));
  };

  return {
    getAddress,
    async sendTransaction(provider, transaction, { signal } = {}) {
      checkTarget(transaction);
      // A wallet that does not know the field would send the call without the delegation.
      refuseOptions(transaction, ["authorizationList"], "left out, or sent by a local signer");
      const { chainId } = transaction;
      // Not every node or wallet looks at the field.
      if (chainId !== undefined) await checkChain(provider, chainId, { signal });
      const own = { ...transaction, from: await getAddress(provider, { signal }) };
      const gas = own.gas ?? (await estimateWalletGas(provider, own, { signal }));
      throwIfAborted(signal);
      const sent = request(provider, SendTransactionRequest({ ...own, gas }));
      return printAsHex(Hash.from(await sent.catch(explainFailure)));
    },
    async signMessage(provider, bytes, options) {
      const params = [Hex.from(bytes), Address.toHex(await getAddress(provider, options))];
      return Hex.from(await request(provider, { method: "personal_sign", params }, options));
    },
    async signTypedData(provider, typedData, options) {
      const from = Address.toHex(await getAddress(provider, options));
      const query = { method: "eth_signTypedData_v4", params: [from, JSON.stringify(typedData)] };
      return Hex.from(await request(provider, query, options));
    },
  };
}

/** A failure that leaves the send in doubt is always a `TransportError`, since no hash is known. */
function explainFailure(error: unknown): never {
  if (!(error instanceof RpcError) || error instanceof TransportError) throw error;
  if (classifySendFailure(error) !== "uncertain") throw error;
  const message = `The transaction may have been sent. ${error.message}`;
  throw new TransportError(message, { cause: error, status: error.status });
}

/** A signer as it is, or the provider's account at an address. */
export function toSigner(signer: Signer | AddressLike | undefined): Signer {
  if (signer === undefined) {
    throw new SignerError(
      "Writing needs a signer: pass providerSigner(), an address or localSigner(key).",
    );
  }
  return typeof Object(signer).sendTransaction === "function"
    ? (signer as Signer)
    : providerSigner(signer as AddressLike);
}

function toAccount(account: AddressLike): Address.Address {
  // Not even the start of the value is shown, since a key is the likely mistake here.
  if (!Address.isValid(typeof account === "string" ? account.trim().toLowerCase() : account)) {
    throw new SignerError(
      "Expected the address of an account. For a private key, use localSigner.",
    );
  }
  return typeof account === "string" ? Address.parse(account) : Address.from(account);
}
