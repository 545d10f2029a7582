import {
  type Eip1193Provider,
  type Quantity,
  request,
  type TransactionInput,
} from "@ethin/jsonrpc";
import {
  AccountsRequest,
  ChainIdRequest,
  EstimateGasRequest,
  SendTransactionRequest,
} from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import type { Abortable, AddressLike } from "@ethin/query/call";
import { toBigInt } from "../quantity.js";

/** The fields of a transaction that a signer fills in unless they are given. */
export interface TransactionOptions {
  /** Setting it skips the estimate, and with it the check that the transaction would succeed. */
  readonly gas?: Quantity | undefined;
  readonly nonce?: Quantity | undefined;
  /** The chain that the transaction is meant for. On any other it is refused. */
  readonly chainId?: Quantity | undefined;
  /** Makes it a legacy transaction. */
  readonly gasPrice?: Quantity | undefined;
  readonly maxFeePerGas?: Quantity | undefined;
  readonly maxPriorityFeePerGas?: Quantity | undefined;
  readonly accessList?: TransactionInput["accessList"];
}

/** A transaction before it is filled in and signed. Without `to`, it creates a contract. */
export type TransactionRequest = TransactionOptions &
  Pick<TransactionInput, "to" | "data" | "value">;

/** An account that can send transactions. */
export interface Signer {
  getAddress(provider: Eip1193Provider, options?: Abortable): Promise<Address.Address>;
  /** Resolves once the node has taken the transaction. A signal has no effect after it is sent. */
  sendTransaction(
    provider: Eip1193Provider,
    transaction: TransactionRequest,
    options?: Abortable,
  ): Promise<Hash.Hash>;
}

/** A signer is missing, has no account, or was given a key or a transaction that it cannot use. */
export class SignerError extends Error {
  override name = "SignerError";
}

/**
 * An account that the provider holds, as a wallet or a development node does: the given one, or else
 * its first. The provider chooses the nonce and the fees.
 */
export function providerSigner(account?: AddressLike): Signer {
  const address = account === undefined ? undefined : toAccount(account);

  const getAddress: Signer["getAddress"] = async (provider, options) => {
    const found = address ?? (await request(provider, AccountsRequest(), options))[0];
    if (!found) throw new SignerError("The provider has no account. Connect a wallet first.");
    return Address.from(found);
  };

  return {
    getAddress,
    async sendTransaction(provider, transaction, options) {
      checkRecipient(transaction);
      // Not every node or wallet looks at the field.
      if (transaction.chainId !== undefined) await checkChain(provider, transaction, options);
      const own = { ...transaction, from: await getAddress(provider, options) };
      const gas = own.gas ?? (await estimateGas(provider, own, options));
      options?.signal?.throwIfAborted();
      return Hash.from(await request(provider, SendTransactionRequest({ ...own, gas })));
    },
  };
}

/** A recipient given as text must pass its checksum. */
export function checkRecipient({ to }: TransactionRequest): void {
  if (typeof to === "string") Address.parse(to);
}

/** The node's chain id, which must be the transaction's if that names one. */
export async function checkChain(
  provider: Eip1193Provider,
  { chainId }: TransactionRequest,
  options?: Abortable,
): Promise<bigint> {
  const actual = toBigInt(await request(provider, ChainIdRequest(), options));
  const wanted = toBigInt(chainId ?? actual);
  if (wanted === actual) return actual;
  throw new SignerError(
    `The transaction is for chain ${wanted}, but the node is on chain ${actual}.`,
  );
}

/**
 * The estimate with a margin, since state can change before the transaction is mined: a fifth, and at
 * least what one storage slot more would cost.
 */
export async function estimateGas(
  provider: Eip1193Provider,
  { from, to, data, value, accessList }: TransactionInput,
  options?: Abortable,
): Promise<bigint> {
  const query = EstimateGasRequest({ from, to, data, value, accessList });
  const gas = BigInt(await request(provider, query, options));
  // A plain transfer runs no code, so its cost cannot change.
  if (gas === 21_000n) return gas;
  const padded = gas + (gas > 125_000n ? gas / 5n : 25_000n);
  return gas <= GAS_CAP && padded > GAS_CAP ? GAS_CAP : padded;
}

/** The most gas that one transaction may ask for under EIP-7825. */
const GAS_CAP = 0x100_0000n;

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
  if (!Address.isValid(typeof account === "string" ? account.trim() : account)) {
    throw new SignerError(
      "Expected the address of an account. For a private key, use localSigner.",
    );
  }
  return typeof account === "string" ? Address.parse(account) : Address.from(account);
}
