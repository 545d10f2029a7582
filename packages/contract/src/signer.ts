import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hex } from "@ethin/primitives/Hex";
import { addr } from "micro-eth-signer";
import { toBigInt } from "./quantity.js";
import { fillTransaction } from "./signer/fill.js";
import { NonceLane } from "./signer/NonceLane.js";
import { signWithKey } from "./signer/sign.js";
import { type Signer, SignerError, type TransactionRequest } from "./write/Signer.js";

export { UncertainSendError } from "./signer/NonceLane.js";

/** A signer whose key is in this process. No property holds the key. */
export interface LocalSigner extends Signer {
  readonly address: Address.Address;
  /** Signs without a node, so nothing is filled in: `chainId` is required, and other numbers are zero. */
  signTransaction(transaction: TransactionRequest): Hex;
}

/**
 * Signs with a private key: 32 bytes, or their hex. It fills in chain id, gas, fees and nonce. Make
 * one for each key and share it, since it is what keeps concurrent writes in order.
 *
 * @example
 * ```ts
 * import { Address, Wei } from "ethin";
 * import { localSigner } from "ethin/contract/signer";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const privateKey: string;
 * const hash = await localSigner(privateKey).sendTransaction(http("http://127.0.0.1:8545"), {
 *   to: Address.parse("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"),
 *   value: Wei.fromEther("0.1"),
 * });
 * ```
 */
export function localSigner(privateKey: Bytes.BytesLike): LocalSigner {
  const key = readKey(privateKey);
  const address = Address.from(addr.fromPrivateKey(key));
  const lanes = new Map<bigint, NonceLane>();
  return {
    address,
    getAddress: async () => address,
    signTransaction: (transaction) => signWithKey(key, transaction),
    async sendTransaction(provider, transaction, { signal } = {}) {
      const filled = await fillTransaction(provider, address, transaction, { signal });
      const lane = lanes.get(filled.chainId) ?? new NonceLane(address);
      lanes.set(filled.chainId, lane);
      return lane.send({
        provider,
        signal,
        nonce: filled.nonce === undefined ? undefined : toBigInt(filled.nonce),
        sign: (nonce) => signWithKey(key, { ...filled, nonce }),
      });
    },
  };
}

function readKey(privateKey: Bytes.BytesLike): Uint8Array {
  // Wallets export keys with or without the prefix, and files add a line end.
  const value =
    typeof privateKey === "string" ? privateKey.trim().replace(/^(0x)?/i, "0x") : privateKey;
  const key = Bytes.isValid(value) ? Bytes.from(value) : undefined;
  if (key && addr.isValidPrivateKey(key)) return key;
  // Neither the value nor a cause: a nearly right key is nearly the key.
  throw new SignerError("Expected a secp256k1 private key: 32 bytes, or 64 hex digits.");
}
