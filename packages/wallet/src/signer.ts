import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";
import type { DelegationFields, SignedAuthorization } from "@ethin/signing/Authorization";
import { addressOfKey, isKey, signHash } from "@ethin/signing/internal/key";
import * as PersonalMessage from "@ethin/signing/PersonalMessage";
import * as Signature from "@ethin/signing/Signature";
import * as TypedData from "@ethin/signing/TypedData";
import { toBigInt } from "./quantity.js";
import { signAuthorization } from "./signer/authorizations.js";
import { NonceLane } from "./signer/NonceLane.js";
import { createSalt, signWithKey } from "./signer/sign.js";
import { SignerError } from "./write/errors.js";
import { chooseTerms } from "./write/fees.js";
import { estimateGas } from "./write/gas.js";
import type { Signer } from "./write/Signer.js";
import { checkChain, checkTarget, type TransactionRequest } from "./write/transaction.js";

export { NonceGapError, StuckNonceError, UncertainSendError } from "./write/errors.js";

/** A signer whose key is in this process. No property holds the key. */
export interface LocalSigner extends Signer {
  /** The address of the key. */
  readonly address: Address.Address;
  /** Signs without a node, so nothing is filled in: `chainId` is required, and other numbers are zero. */
  signTransaction(transaction: TransactionRequest): Hex.Hex;
  /** Signs, without a node, that this account takes on a contract's code (EIP-7702). */
  signAuthorization(delegation: DelegationFields): SignedAuthorization;
}

/**
 * Makes a signer of a private key. It fills in chain id, gas, fees and nonce. Make one for each key
 * and share it, since it remembers which nonces its transactions have.
 *
 * @example
 * ```ts
 * import { sendTransaction } from "ethin/contract";
 * import { localSigner } from "ethin/contract/signer";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const privateKey: string;
 * const hash = await sendTransaction(http("http://127.0.0.1:8545"), {
 *   signer: localSigner(privateKey),
 *   to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   value: 10n ** 17n,
 * });
 * ```
 * @param privateKey 32 bytes, or their hex with or without `0x`.
 * @returns A signer for transactions, authorizations, messages and typed data, on any chain.
 * @throws `SignerError` if the value is not a secp256k1 key. The error does not show the value.
 */
export function localSigner(privateKey: Bytes.BytesLike): LocalSigner {
  const key = readKey(privateKey);
  const address = Bytes.printAsHex(addressOfKey(key));
  const lanes = new Map<bigint, NonceLane>();
  const salt = createSalt();
  return {
    address,
    getAddress: async () => address,
    signTransaction: (transaction) => signWithKey(key, transaction),
    signAuthorization: (delegation) => signAuthorization(key, delegation),
    signMessage: async (_, bytes) => Signature.toHex(signHash(key, PersonalMessage.hash(bytes))),
    signTypedData: async (_, typedData) =>
      Signature.toHex(signHash(key, TypedData.hash(typedData))),
    async sendTransaction(provider, transaction, { signal } = {}) {
      checkTarget(transaction);
      const { to, data, value, nonce } = transaction;
      const [chainId, terms] = await Promise.all([
        checkChain(provider, transaction.chainId, { signal }),
        chooseTerms(provider, transaction, { signal }),
      ]);
      const gas =
        transaction.gas ??
        (await estimateGas(provider, { ...transaction, from: address }, terms, { signal }));
      const filled = { ...transaction, ...terms.fees, chainId, gas };

      const lane = lanes.get(chainId) ?? new NonceLane(address);
      lanes.set(chainId, lane);
      // The nonce is chosen last, when little else can fail.
      return lane.send({
        provider,
        signal,
        nonce: nonce === undefined ? undefined : toBigInt(nonce),
        intent: {
          to: to && Address.toHex(Address.from(to)),
          value: `${toBigInt(value ?? 0)}`,
          input: Hex.from(data ?? "0x"),
        },
        // Whoever names a nonce means that very transaction, from any process.
        sign: (chosen) =>
          signWithKey(key, { ...filled, nonce: chosen }, nonce === undefined && salt),
      });
    },
  };
}

function readKey(privateKey: Bytes.BytesLike): Uint8Array {
  // Wallets export keys with or without the prefix, and files add a line end.
  const value =
    typeof privateKey === "string" ? privateKey.trim().replace(/^(0x)?/i, "0x") : privateKey;
  const key = Bytes.isValid(value) ? Bytes.from(value) : undefined;
  if (key && isKey(key)) return key;
  // Neither the value nor a cause: a nearly right key is nearly the key.
  throw new SignerError("Expected a secp256k1 private key: 32 bytes, or 64 hex digits.");
}
