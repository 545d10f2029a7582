import { type Abortable, type AddressLike, adoptViemOptions, refuseOptions } from "@ethin/call";
import type { Eip1193Provider, Quantity } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { toBigInt } from "../quantity.js";
import { SignerError } from "./errors.js";
import { pinAccount, type Signer, toSigner } from "./Signer.js";
import type { TransactionOptions, TransactionRequest } from "./transaction.js";

/** Who signs. */
export interface SignerOptions extends Abortable {
  /** A signer, or the address of an account that the provider holds. There is no default. */
  readonly signer?: Signer | AddressLike | undefined;
}

/** Who sends a write, and with what. */
export interface WriteOptions extends TransactionOptions, SignerOptions {
  /** Wei to send along. None by default. */
  readonly value?: Quantity | undefined;
}

/** viem's name for the signer. */
export interface ViemSignerOption {
  /** viem's name for a `signer` that is an address. Beside `signer`, it must be the same account. */
  readonly account?: AddressLike | { readonly address: AddressLike } | undefined;
}

type SenderOptions = SignerOptions & ViemSignerOption & { readonly from?: AddressLike | undefined };

/** Options of reads and of other libraries that a write must not ignore, by what to do with them. */
const FOREIGN_OPTIONS = {
  "replaced by gas": ["gasLimit"],
  "replaced by data": ["input"],
  "left out": [
    "blobs",
    "blobVersionedHashes",
    "blockOverrides",
    "dataSuffix",
    "maxFeePerBlobGas",
    "nonceManager",
    "output",
    "stateOverrides",
  ],
};

/** Any other `type` is the caller's own, as when a record of settings is spread into a write. */
const TRANSACTION_TYPE = /^(\d+|0x[\da-f]+|legacy|eip\d+)$/i;

export function refuseForeignOptions(options: object): void {
  const { type } = options as { type?: unknown };
  if (typeof type !== "object" && TRANSACTION_TYPE.test(String(type))) {
    refuseOptions(options, ["type"]);
  }
  for (const [advice, names] of Object.entries(FOREIGN_OPTIONS)) {
    refuseOptions(options, names, advice);
  }
}

/** viem names the chain by an object with an `id`. Any other `chain` is the caller's own. */
export function readChainId(options: TransactionOptions): Quantity | undefined {
  const { id } = Object((options as { chain?: unknown }).chain);
  if (typeof id !== "number" && typeof id !== "bigint") return options.chainId;
  if (toBigInt(options.chainId ?? id) === toBigInt(id)) return id;
  throw new SignerError(`chainId is ${options.chainId}, but chain names chain ${id}.`);
}

/** The signer that the options name. Ignoring `from` or `account` would use the wrong account. */
export async function chooseSigner(
  provider: Eip1193Provider,
  options: SenderOptions,
): Promise<Signer> {
  const { account, signal } = options;
  const { from } = adoptViemOptions(options, "from");
  // The provider does not hold the key of viem's local accounts and smart accounts.
  if (!options.signer && (Object(account).type ?? "json-rpc") !== "json-rpc") {
    refuseOptions(options, ["account"], "an address, or replaced by signer: localSigner(key)");
  }
  const signer = toSigner(options.signer ?? (account && from));
  if (!from) return signer;
  const named = await toSigner(from).getAddress(provider);
  const actual = await signer.getAddress(provider, { signal });
  if (Address.equals(named, actual)) return pinAccount(signer, actual);
  const [name, own] = [account ? "account" : "from", Address.toChecksummed(actual)];
  throw new SignerError(
    `A write is sent by its signer, ${own}, and ${name} names another account.`,
  );
}

/** Checks the options of a write, and gives the function that sends it. */
export async function prepareSend(
  provider: Eip1193Provider,
  options: WriteOptions & SenderOptions,
) {
  refuseForeignOptions(options);
  const chainId = readChainId(options);
  const signer = await chooseSigner(provider, options);
  const { value, gas, gasMargin, nonce, accessList, authorizationList, signal } = options;
  const { gasPrice, maxFeePerGas, maxPriorityFeePerGas } = options;
  const fees = { gasPrice, maxFeePerGas, maxPriorityFeePerGas };
  return async (target: Pick<TransactionRequest, "to" | "data">): Promise<Hash> => {
    const lists = { accessList, authorizationList };
    const limit = gasMargin === undefined ? { gas } : { gas, gasMargin };
    const transaction = { ...target, value, ...limit, nonce, chainId, ...lists, ...fees };
    const hash = await signer.sendTransaction(provider, transaction, { signal });
    // Nothing may fail once it is sent, whatever a user's own signer gives.
    return Bytes.is(hash) && Object.isExtensible(hash) ? Bytes.printAsHex(hash) : hash;
  };
}
