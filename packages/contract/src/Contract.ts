import {
  type Abi,
  type AbiFunction,
  type AbiOf,
  type AbiSource,
  type AnyOutput,
  fromSupported,
} from "@ethin/abi";
import type { AddressLike } from "@ethin/call";
import { readContract } from "@ethin/call";
import {
  type DecodedEvent,
  type EventDetail,
  type EventNames,
  type EventQuery,
  getEvents,
} from "@ethin/events";
import type { Eip1193Provider, Receipt } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type { Signer } from "@ethin/wallet";
import {
  type ReceiptOptions,
  simulateContract,
  waitForReceipt,
  writeContract,
} from "@ethin/wallet";
import { toSigner } from "@ethin/wallet/internal/writes";
import { buildMethods, groupFunctions, type MethodCall, type Methods } from "./methods.js";

/** Options of `Contract`. */
export interface ContractOptions {
  /**
   * Who writes: a signer, or the address of an account that the provider holds. By default each
   * write must name its own.
   */
  readonly signer?: Signer | AddressLike | undefined;
  /** What errors call the contract, beside its address. No name by default. */
  readonly name?: string | undefined;
}

/** A contract bound to a provider, typed by its ABI. */
export interface Contract<A = Abi> {
  /** The contract's address. */
  readonly address: Address.Address;
  /** The ABI, as an array of items. */
  readonly abi: A;
  /** Calls a view or pure function, and gives its result. */
  readonly read: Methods<A, "read">;
  /** Runs a write without sending it, and gives `{ result, request }`. */
  readonly simulate: Methods<A, "simulate">;
  /** Sends a transaction and gives its hash. */
  readonly write: Methods<A, "write">;
  /** The decoded events, each once and in order. */
  getEvents<
    const Name extends EventNames<A> = undefined,
    O extends AnyOutput = "bytes",
    Detail extends EventDetail = never,
  >(
    query?: EventQuery<A, Name, O, Detail>,
  ): Promise<DecodedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>[]>;
  /** Waits until a transaction is mined. One that reverted is an error. */
  waitForReceipt(hash: Hash | `0x${string}`, options?: ReceiptOptions): Promise<Receipt>;
}

/**
 * Binds a contract to a provider, so that its functions are typed methods. Each method takes the
 * function's arguments and then, optionally, an object of options.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { Contract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const dai = Contract(provider, address, erc20Abi);
 * const supply = await dai.read.totalSupply({ block: "finalized" });
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param address The contract's address, as bytes or hex.
 * @param abi The ABI, in any form that `Abi.from` reads.
 * @param options Who signs writes, and what errors call the contract.
 * @returns The contract, with its functions under `read`, `simulate` and `write`. Binding makes no
 * request.
 * @throws `InvalidAddressError` or `AbiDefinitionError` if the address or the ABI is malformed.
 */
export function Contract<const Source extends AbiSource>(
  provider: Eip1193Provider,
  address: AddressLike,
  abi: Source,
  options?: ContractOptions,
): Contract<AbiOf<Source>>;
export function Contract(
  provider: Eip1193Provider,
  address: AddressLike,
  source: AbiSource,
  options: ContractOptions = {},
): unknown {
  const { abi, unsupported } = fromSupported(source);
  const signer = options.signer === undefined ? undefined : toSigner(options.signer);
  const bytes = printAsHex(Address.from(typeof address === "string" ? address.trim() : address));
  const target = { address: bytes, abi, contractName: options.name };
  const callable = groupFunctions(abi.filter((item) => item.type === "function"));
  // An unsupported function gets a method too. Calling it fails with an error that names the type.
  const functions = new Map<string, readonly AbiFunction[]>([
    ...unsupported.map(({ name }) => [name, []] as const),
    ...callable,
  ]);
  const toRead = (call: MethodCall) => ({
    ...call,
    ...target,
    abi: callable.has(call.functionName) ? abi : unsupported,
  });
  const toWrite = (call: MethodCall) => ({ ...toRead(call), signer: call.signer ?? signer });
  return {
    address: bytes,
    abi: [...abi, ...unsupported],
    read: buildMethods(functions, (call) => readContract(provider, toRead(call))),
    simulate: buildMethods(functions, (call) => simulateContract(provider, toWrite(call))),
    write: buildMethods(functions, (call) => writeContract(provider, toWrite(call))),
    getEvents: (query) => getEvents(provider, { ...query, ...target }),
    waitForReceipt: (hash, options) => waitForReceipt(provider, hash, options),
  } satisfies Contract;
}
