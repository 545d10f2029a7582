import type { Eip1193Provider, Quantity } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import {
  type Abortable,
  type AddressLike,
  type CallResult,
  type CheckedCall,
  type ContractCall,
  ContractCallError,
  ContractWriteError,
  NoContractError,
  type Writing,
} from "@ethin/query/call";
import { hasCode } from "@ethin/query/engine";
import { encodeChecked } from "../call/checksums.js";
import { type ReadOptions, runCall } from "../call/read.js";
import { reporting } from "../call/reporting.js";
import { type Signer, SignerError, type TransactionOptions, toSigner } from "./Signer.js";

/** Who sends a write, and with what. */
export interface WriteOptions extends TransactionOptions, Abortable {
  /** A signer, or the address of an account that the provider holds. */
  readonly signer?: Signer | AddressLike | undefined;
  /** Wei to send along. */
  readonly value?: Quantity | undefined;
}

/** A simulation runs as `from`, or else as the signer. */
export interface SimulateOptions extends WriteOptions, ReadOptions {}

type ForThisRunOnly = "block" | "from" | "stateOverrides" | "signal";

/** What a write would return, and the `request` that `writeContract` takes to make it. */
export interface Simulation<Result = unknown, Request = ContractCall & WriteOptions> {
  readonly result: Result;
  readonly request: Request;
}

/** Runs a write without sending it. A revert is a `ContractCallError`. */
export function simulateContract<const Call extends ContractCall & SimulateOptions>(
  provider: Eip1193Provider,
  call: Call & CheckedCall<Call, Writing>,
): Promise<Simulation<CallResult<Call>, Omit<Call, ForThisRunOnly>>>;
export function simulateContract(
  provider: Eip1193Provider,
  call: ContractCall & SimulateOptions,
): Promise<Simulation> {
  const { block, from, stateOverrides, signal, ...request } = call;
  return reporting(ContractCallError, call, async () => {
    const encoded = encodeChecked(call);
    // Always a sender, so that `mergeReads` never lets other calls see what this one changes.
    const sender =
      from ?? (await toSigner(call.signer ?? Address.from(0n)).getAddress(provider, { signal }));
    return { result: await runCall(provider, encoded, { ...call, from: sender }), request };
  });
}

/**
 * Sends a transaction and gives its hash. Unless `gas` is set, one that would revert, or whose target
 * has no code, is not sent.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { providerSigner, simulateContract, waitForReceipt, writeContract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const { request } = await simulateContract(provider, {
 *   address: "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2",
 *   abi: Abi.from(["function deposit() payable"]),
 *   functionName: "deposit",
 *   value: 1n,
 *   signer: providerSigner(),
 * });
 * await waitForReceipt(provider, await writeContract(provider, request));
 * ```
 */
export function writeContract<const Call extends ContractCall & WriteOptions>(
  provider: Eip1193Provider,
  call: Call & CheckedCall<Call, Writing>,
): Promise<Hash>;
export function writeContract(
  provider: Eip1193Provider,
  call: ContractCall & WriteOptions & Pick<ReadOptions, "from">,
): Promise<Hash> {
  const {
    signal,
    value,
    gas,
    nonce,
    chainId,
    gasPrice,
    maxFeePerGas,
    maxPriorityFeePerGas,
    accessList,
  } = call;
  return reporting(ContractWriteError, call, async () => {
    const { target: to, callData: data } = encodeChecked(call);
    const signer = toSigner(call.signer);
    // Other libraries choose the account with `from`. Ignoring it would spend from the wrong one.
    const sender = call.from && toSigner(call.from).getAddress(provider);
    if (sender && !Address.equals(await sender, await signer.getAddress(provider, { signal }))) {
      throw new SignerError("A write is sent by its signer, and from names another account.");
    }
    if (gas === undefined && !(await hasCode(provider, to, "latest", signal))) {
      throw new NoContractError();
    }
    const fees = { gasPrice, maxFeePerGas, maxPriorityFeePerGas };
    const transaction = { to, data, value, gas, nonce, chainId, accessList, ...fees };
    return signer.sendTransaction(provider, transaction, { signal });
  });
}
