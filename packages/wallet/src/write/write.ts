import type { AnyOutput } from "@ethin/abi";
import type { ReadOptions } from "@ethin/call";
import {
  adoptViemOptions,
  type CallResult,
  type ContextOptions,
  type ContractCall,
  ContractCallError,
  ContractWriteError,
  encodeCall,
  hasCode,
  NoContractError,
  reporting,
  type ValidCall,
  type ViemBlockOptions,
  type Writing,
} from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { share } from "../node/share.js";
import { withAbi } from "../receipt/origins.js";
import {
  prepareSend,
  readChainId,
  refuseForeignOptions,
  type ViemSignerOption,
  type WriteOptions,
} from "./options.js";
import { toSigner } from "./Signer.js";
import { checkChain } from "./transaction.js";
import { runTrial } from "./trial.js";

export type { WriteOptions };

/** A simulation runs as `from`, or else as the signer. */
export interface SimulateOptions<O = "bytes"> extends WriteOptions, ReadOptions<O> {}

/** What `writeContract` takes: a call and its options. */
export interface WriteCall extends ContractCall, WriteOptions, ViemSignerOption {}

/** What `simulateContract` takes: a call and its options. */
export interface SimulateCall<O = "bytes"> extends WriteCall, ReadOptions<O>, ViemBlockOptions {}

type ForThisRunOnly = keyof ContextOptions | keyof ViemBlockOptions | "output";

/** What a write would return, and the `request` that `writeContract` takes to make it. */
export interface Simulation<Result = unknown, Request = ContractCall & WriteOptions> {
  /** The function's output. Several outputs come as an array, and none as `undefined`. */
  readonly result: Result;
  /** The call without the options that only a simulation has. It names its account and its chain. */
  readonly request: Request;
}

/**
 * Runs a write without sending it, at the fees that it would pay.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { providerSigner, simulateContract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const { result, request } = await simulateContract(provider, {
 *   signer: providerSigner(),
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "transfer",
 *   args: ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", 1n],
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param call The contract, the function and its arguments, and the options of a read or a write.
 * @returns The function's `result`, and the `request` to give to `writeContract`.
 * @throws `ContractCallError` if the call reverts or fails. Its `cause` is the original error.
 */
export function simulateContract<const Call extends SimulateCall<AnyOutput>>(
  provider: Eip1193Provider,
  call: ValidCall<Call, Writing>,
): Promise<Simulation<CallResult<Call, Writing>, Omit<Call, ForThisRunOnly>>>;
export function simulateContract(provider: Eip1193Provider, call: SimulateCall<AnyOutput>) {
  const { block, blockNumber, blockTag, blockHash, from, signal, ...rest } = call;
  const { stateOverrides, blockOverrides, onRoute, output, ...request } = rest;
  return reporting(ContractCallError, call, async (): Promise<Simulation> => {
    const encoded = encodeCall(call);
    refuseForeignOptions(request);
    const options = adoptViemOptions(call, "block", "from", "stateOverrides");
    const named =
      options.from ??
      (call.signer && (await toSigner(call.signer).getAddress(provider, { signal })));
    // Always a sender, so that `mergeReads` never lets other calls see what this one changes.
    const trial = { ...options, from: Address.from(named ?? 0n) };
    const chain = checkChain(provider, readChainId(call), { signal, keeps: false });
    const [result, chainId] = await Promise.all([
      runTrial(provider, encoded, trial, named !== undefined),
      chain,
    ]);
    // The user may switch the wallet's account or chain before the write.
    const sender = named && !call.account && { from: Address.toChecksummed(trial.from) };
    return { result, request: { ...request, ...sender, chainId } };
  });
}

/**
 * Sends a transaction that calls a contract. It is not sent if its target has no code, or, unless
 * `gas` is set, if it would revert.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { providerSigner, writeContract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const hash = await writeContract(http("http://127.0.0.1:8545"), {
 *   signer: providerSigner(),
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "transfer",
 *   args: ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", 1n],
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param call The signer, the contract, the function and its arguments, and the options of the write.
 * @returns The hash of the transaction, once the node has taken it.
 * @throws `ContractWriteError`, whose `cause` is what `sendTransaction` would throw. If the error has
 * a `hash`, or its cause is a wallet's `TransportError`, the transaction may have been sent.
 */
export function writeContract<const Call extends WriteCall>(
  provider: Eip1193Provider,
  call: ValidCall<Call, Writing>,
): Promise<Hash>;
export function writeContract(provider: Eip1193Provider, call: WriteCall): Promise<Hash> {
  return reporting(ContractWriteError, call, async () => {
    const { target: to, callData: data } = encodeCall(call);
    const send = await prepareSend(provider, call);
    await requireCode(provider, to, call);
    return withAbi(await send({ to, data }), call.abi);
  });
}

/** Only a yes is shared, since the contract may have been deployed since. */
function requireCode(provider: Eip1193Provider, to: Uint8Array, { signal }: WriteCall) {
  async function ask(): Promise<void> {
    if (!(await hasCode(provider, to, { block: "latest", signal }))) throw new NoContractError();
  }
  return share(provider, `code ${Hex.from(to)}`, ask, { signal });
}
