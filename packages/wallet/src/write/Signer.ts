import { type Abortable, type AddressLike, refuseOptions } from "@ethin/call";
import { type Eip1193Provider, request } from "@ethin/jsonrpc";
import { AccountsRequest, ChainIdRequest, SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { throwIfAborted } from "@ethin/utils";
import { NO_HIDDEN_RETRIES } from "../node/retries.js";
import type { WireTypedData } from "../typedData.js";
import { explainFailure } from "./doubt.js";
import { SignerError } from "./errors.js";
import { chooseWalletGas } from "./gas.js";
import { refuseRepeat } from "./repeats.js";
import { checkChain, checkGasMargin, checkTarget, type TransactionRequest } from "./transaction.js";
import { accountOf, toWalletProvider } from "./viemWallet.js";

/** What `@ethin/effect` hands a signer's `sendTransaction`. */
export interface SendContext extends Abortable {
  /** Takes what a caller's callback has returned, and runs it if it is an effect. */
  readonly runReturned?: (result: unknown) => unknown;
}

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
  return createSigner(undefined, account);
}

/**
 * Makes a signer of a wallet, so that only the signing goes through it. Estimates and all other
 * reads go to the write's own provider. A write is refused unless both are on the same chain.
 *
 * @example
 * ```ts
 * import { sendTransaction, walletSigner } from "ethin/contract";
 * import { type Eip1193Provider, http } from "ethin/jsonrpc";
 *
 * declare const wallet: Eip1193Provider;
 * const hash = await sendTransaction(http("http://127.0.0.1:8545"), {
 *   signer: walletSigner(wallet),
 *   to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   value: 10n ** 17n,
 * });
 * ```
 * @param wallet An EIP-1193 wallet, such as `window.ethereum`, or a viem wallet client.
 * @param account The address of the account. By default, the viem client's or the wallet's first.
 * @returns A signer that asks the wallet to sign and to send.
 * @throws `SignerError` if `wallet` is no provider, or `account` is not an address that it may hold.
 */
export function walletSigner(wallet: Eip1193Provider, account?: AddressLike): Signer {
  if (typeof wallet?.request !== "function") {
    throw new SignerError("Expected a wallet: an EIP-1193 provider, or a viem wallet client.");
  }
  const [provider, own] = [toWalletProvider(wallet), accountOf(wallet)];
  if (provider !== wallet && account && !Address.equals(toAccount(account), toAccount(own ?? ""))) {
    throw new SignerError(`This wallet client signs only for its own account, ${own}.`);
  }
  return createSigner(provider, account ?? own);
}

/** Without a `wallet`, the provider of each write is the wallet. */
function createSigner(wallet: Eip1193Provider | undefined, account?: AddressLike): Signer {
  const address = account === undefined ? undefined : toAccount(account);

  const getAddress: Signer["getAddress"] = async (provider, options) => {
    const found = address ?? (await request(wallet ?? provider, AccountsRequest(), options))[0];
    if (!found) throw new SignerError("The provider has no account. Connect a wallet first.");
    return printAsHex(Address.from(found));
  };

  const signer: Signer = {
    getAddress,
    async sendTransaction(provider, transaction, { signal } = {}) {
      checkTarget(transaction);
      checkGasMargin(transaction);
      // A wallet that does not know the field would send the call without the delegation.
      refuseOptions(transaction, ["authorizationList"], "left out, or sent by a local signer");
      const anew = { signal, keeps: false } as const;
      let { chainId } = transaction;
      // Not every node or wallet looks at the field.
      if (wallet || chainId !== undefined) chainId = await checkChain(provider, chainId, anew);
      const from = await getAddress(provider, { signal });
      const { gasMargin, ...own } = { ...transaction, from, chainId };
      const gas = own.gas ?? (await chooseWalletGas(provider, { ...own, gasMargin }, { signal }));
      if (wallet) await checkWalletChain(wallet, chainId as bigint, { signal });
      throwIfAborted(signal);
      const query = SendTransactionRequest({ ...own, gas });
      const sent = request(wallet ?? provider, query, NO_HIDDEN_RETRIES);
      const hash = Hash.from(await sent.catch((error) => explainFailure(error, wallet)));
      if (own.nonce === undefined) await refuseRepeat(provider, hash, own);
      return printAsHex(hash);
    },
    async signMessage(provider, bytes, options) {
      const params = [Hex.from(bytes), Address.toHex(await getAddress(provider, options))];
      const query = { method: "personal_sign", params };
      return Hex.from(await request(wallet ?? provider, query, options));
    },
    async signTypedData(provider, typedData, options) {
      const from = Address.toHex(await getAddress(provider, options));
      const query = { method: "eth_signTypedData_v4", params: [from, JSON.stringify(typedData)] };
      return Hex.from(await request(wallet ?? provider, query, options));
    },
  };
  if (!address) followers.set(signer, wallet);
  return signer;
}

/** The signers that follow a wallet's present account, each with its wallet. */
const followers = /* @__PURE__ */ new WeakMap<Signer, Eip1193Provider | undefined>();

/** The same signer, but one that stays with this account if the user switches to another. */
export const pinAccount = (signer: Signer, account: Address.Address): Signer =>
  followers.has(signer) ? createSigner(followers.get(signer), account) : signer;

async function checkWalletChain(wallet: Eip1193Provider, wanted: bigint, options: Abortable) {
  const actual = BigInt(await request(wallet, ChainIdRequest(), options));
  if (actual === wanted) return;
  throw new SignerError(
    `The transaction is for chain ${wanted}, but the wallet is on chain ${actual}.`,
  );
}

/** A signer as it is, or the provider's account at an address. */
export function toSigner(signer: Signer | AddressLike | undefined): Signer {
  if (signer === undefined) {
    throw new SignerError(
      "Writing needs a signer: pass providerSigner(), an address or localSigner(key).",
    );
  }
  const { sendTransaction, getAddress, request } = Object(signer);
  if (request && !getAddress)
    throw new SignerError("To sign with a wallet, pass walletSigner(wallet).");
  return typeof sendTransaction === "function"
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
