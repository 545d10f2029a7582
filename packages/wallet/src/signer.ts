import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import type { DelegationFields, SignedAuthorization } from "@ethin/signing/Authorization";
import { addressOfKey, isKey, signHash } from "@ethin/signing/internal/key";
import * as PersonalMessage from "@ethin/signing/PersonalMessage";
import * as Signature from "@ethin/signing/Signature";
import * as TypedData from "@ethin/signing/TypedData";
import { InvalidOptionError, throwIfAborted } from "@ethin/utils";
import { checkFunction } from "@ethin/utils/internal/check";
import { toBigInt } from "./quantity.js";
import { signAuthorization } from "./signer/authorizations.js";
import { NonceLane } from "./signer/NonceLane.js";
import { readPending } from "./signer/pending.js";
import { Quote } from "./signer/Quote.js";
import { checkSender, createSalt, signWithKey } from "./signer/sign.js";
import { SignerError } from "./write/errors.js";
import { chooseTerms } from "./write/fees.js";
import { chooseGas } from "./write/gas.js";
import type { SendContext, Signer } from "./write/Signer.js";
import {
  checkChain,
  checkGasMargin,
  checkTarget,
  type TransactionRequest,
} from "./write/transaction.js";

export { NonceGapError, StuckNonceError, UncertainSendError } from "./write/errors.js";

/** A transaction that is signed, and about to be sent. */
export interface SignedSend {
  /** Its hash. */
  readonly hash: Hash;
  /** Its nonce. */
  readonly nonce: bigint;
  /** Its bytes. Whoever has them can send it. */
  readonly raw: Hex.Hex;
}

/** Options of `localSigner`, by which a program that is restarted loses no transaction. */
export interface LocalSignerOptions {
  /**
   * Awaited before a transaction first leaves the process, even past an abort. If it throws, nothing
   * is sent. One send calls it again if its last bytes were refused, and it tries another nonce or
   * other fees.
   */
  readonly onSigned?: ((signed: SignedSend) => unknown) | undefined;
  /**
   * The `raw` values that an earlier run has stored, oldest first. The signer keeps their nonces, and
   * sends again those that are not mined. Each goes to the endpoint of the first `resume` or write
   * that needs it. None by default.
   */
  readonly pending?: readonly Bytes.BytesLike[] | undefined;
}

/** A signer whose key is in this process. No property holds the key. */
export interface LocalSigner extends Signer {
  /** The address of the key. */
  readonly address: Address.Address;
  /** Signs without a node, so nothing is filled in: `chainId` is required, and other numbers are zero. */
  signTransaction(transaction: TransactionRequest): Hex.Hex;
  /** Signs, without a node, that this account takes on a contract's code (EIP-7702). */
  signAuthorization(delegation: DelegationFields): SignedAuthorization;
  /**
   * Gives the hash of one of `pending` to wait for. It and the earlier ones are sent again if lost.
   * If the node lacks this one and refuses it, it throws `StuckNonceError`.
   */
  resume(provider: Eip1193Provider, raw: Bytes.BytesLike, options?: Abortable): Promise<Hash>;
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
 * @param options How signed transactions are stored, and those that an earlier run has stored.
 * @returns A signer for transactions, authorizations, messages and typed data, on any chain.
 * @throws `SignerError` if the value is not a secp256k1 key. The error does not show the value.
 * It also throws if one of `pending` is not a transaction of this key.
 */
export function localSigner(
  privateKey: Bytes.BytesLike,
  options: LocalSignerOptions = {},
): LocalSigner {
  const key = readKey(privateKey);
  const address = Bytes.printAsHex(addressOfKey(key));
  const lanes = new Map<bigint, NonceLane>();
  const { onSigned, pending = [], ...others } = options;
  // A misspelt option would lose a payment at the next restart.
  for (const name in others) throw new InvalidOptionError("An option", name, "onSigned or pending");
  if (onSigned !== undefined) checkFunction("onSigned", onSigned);
  const restored = readPending(address, pending);

  function laneOf(chainId: bigint): NonceLane {
    const ofChain = () => [...restored.keys()].filter((raw) => restored.get(raw) === chainId);
    const lane = lanes.get(chainId) ?? new NonceLane(address, ofChain());
    lanes.set(chainId, lane);
    return lane;
  }

  async function store(signed: SignedSend, context: SendContext): Promise<void> {
    if (!onSigned) return;
    const { signal, runReturned = (result) => result } = context;
    try {
      // An abort waits for it too. A write that ended after the send would bring back its bytes.
      await runReturned(await onSigned(signed));
    } catch (cause) {
      throwIfAborted(signal);
      const reason = Object(cause).message ?? cause;
      throw new SignerError(`Nothing was sent, because onSigned failed: ${reason}`, { cause });
    }
  }

  return {
    address,
    getAddress: async () => address,
    signTransaction(transaction) {
      checkSender(address, transaction);
      return signWithKey(key, transaction);
    },
    signAuthorization: (delegation) => signAuthorization(key, delegation),
    signMessage: async (_, bytes) => Signature.toHex(signHash(key, PersonalMessage.hash(bytes))),
    signTypedData: async (_, typedData) =>
      Signature.toHex(signHash(key, TypedData.hash(typedData))),
    async sendTransaction(provider, transaction, context = {}) {
      const { signal } = context;
      checkTarget(transaction);
      checkGasMargin(transaction);
      const named = transaction.nonce === undefined ? undefined : toBigInt(transaction.nonce);
      const [chainId, terms] = await Promise.all([
        checkChain(provider, transaction.chainId, { signal }),
        chooseTerms(provider, transaction, { signal }),
      ]);
      const gas = await chooseGas(provider, { ...transaction, from: address }, terms, { signal });
      const quote = new Quote(transaction, terms, gas);
      // Whoever names a nonce means that very transaction, from any process.
      const salt = named === undefined && createSalt();
      function sign(nonce: bigint): Hex.Hex {
        const filled = { ...transaction, ...quote.fees, gas: quote.gas, chainId, nonce };
        return signWithKey(key, filled, salt);
      }
      const save = (signed: SignedSend) => store(signed, context);
      // The nonce is chosen last, when little else can fail.
      return laneOf(chainId).send({ provider, signal, nonce: named, quote, sign, save });
    },
    async resume(provider, given, { signal } = {}) {
      const raw = Hex.from(given);
      const chainId = restored.get(raw);
      if (!chainId) throw new SignerError("Only a transaction in the signer's pending can resume.");
      await checkChain(provider, chainId, { signal });
      return laneOf(chainId).resume(provider, raw, { signal });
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
