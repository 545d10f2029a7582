import type { Abi, AbiOf, AbiSource, AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/contract";
import { endsWithOptions, groupFunctions } from "@ethin/contract/internal/methods";
import type { Address } from "@ethin/primitives/Address";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import type { ContractCallError, RequestError } from "../errors/classes.js";
import { isRequestError } from "../errors/convert.js";
import { type Bridge, bridged } from "../provider/bridge.js";
import { ProviderService } from "../provider/Provider.js";
import { continuing } from "../sends/runs.js";
import { toCallError, toReadError, toSimulateError, toWriteError } from "./failures.js";
import type { Kind, Methods } from "./methods.js";
import { type PaymentKey, SignerService } from "./Signer.js";
import { toCoreSigner } from "./signerAdapters.js";

/** A contract bound to a provider, typed by its ABI. */
export interface Contract<A = Abi> {
  /** The contract's address. */
  readonly address: Address;
  /** The ABI, as an array of items. */
  readonly abi: A;
  /** Calls a view or pure function, and gives its result. */
  readonly read: Methods<A, "read">;
  /** Runs a write without sending it: as `from`, or else as the signer if there is one. */
  readonly simulate: Methods<A, "simulate">;
  /** Sends a transaction and gives its hash. */
  readonly write: Methods<A, "write">;
  /** The decoded events, each once and in order. A range that the node refuses is split. */
  getEvents<
    const Name extends Core.EventNames<A> = undefined,
    O extends AnyOutput = "bytes",
    Detail extends Core.EventDetail = never,
  >(
    query?: Omit<Core.EventQuery<A, Name, O, Detail>, "signal">,
  ): Effect.Effect<
    Core.DecodedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>[],
    ContractCallError | RequestError
  >;
}

type Invoke = (method: string, args: unknown[]) => Effect.Effect<unknown, unknown, unknown>;
type Functions = Record<Kind, Record<string, (...args: unknown[]) => Promise<unknown>>>;

/** Checks the address and the ABI, which throws, and gives a function that binds them to a provider. */
export function prepare(address: Core.AddressLike, source: AbiSource, name?: string) {
  // Binding makes no request, so this one needs no provider.
  const model = Core.Contract(undefined as never, address, source as Abi);
  const { abi } = model;

  const functions = groupFunctions(abi.filter((item) => item.type === "function"));

  /** Takes the payment's `key` out of the options of a write. A struct may have such a field too. */
  function splitKey(method: string, args: unknown[]) {
    if (!endsWithOptions(functions.get(method) ?? [], args)) return { args, key: undefined };
    const { key, ...options } = (args.at(-1) ?? {}) as PaymentKey;
    return { args: [...args.slice(0, -1), options], key };
  }

  /** Each call has a provider of its own, so only the part of the ABI that it needs is bound. */
  function invoke(kind: Kind, method: string, given: unknown[], signer?: SignerService["Service"]) {
    const [functionName] = method.split("(");
    const { args, key } = kind === "write" ? splitKey(method, given) : { args: given };
    const part = abi.filter(
      (item) => item.type === "error" || (item.type === "function" && item.name === functionName),
    );
    return (bridge: Bridge) => {
      const options = { name, signer: signer && toCoreSigner(signer, bridge, key) };
      const bound = Core.Contract(bridge.provider, address, part, options) as unknown as Functions;
      return bound[kind][method]?.(...args) as Promise<unknown>;
    };
  }

  const read: Invoke = (method, args) => bridged(invoke("read", method, args), toReadError);
  const write: Invoke = (method, args) =>
    continuing(() =>
      SignerService.use((signer) => bridged(invoke("write", method, args, signer), toWriteError)),
    );
  /** The signer in a request ends with its simulation, and the ABI there is only a part. */
  const detach = ({ result, request: { signer, ...request } }: Core.Simulation) => ({
    result,
    request: { ...request, abi },
  });
  const simulate: Invoke = (method, args) =>
    Effect.serviceOption(SignerService).pipe(
      Effect.flatMap((signer) =>
        bridged(invoke("simulate", method, args, Option.getOrUndefined(signer)), toSimulateError),
      ),
      Effect.map((simulation) => detach(simulation as Core.Simulation)),
    );
  const getEvents = (query?: Core.EventQuery) =>
    bridged(
      ({ provider, signal }) =>
        Core.getEvents(provider, { ...query, address: model.address, abi, signal } as never),
      (thrown, failure) => (isRequestError(failure) ? failure : toCallError(thrown, address)),
    );

  return (provider: ProviderService["Service"]): Contract => {
    const bind = Effect.provideService(ProviderService, provider);
    function methods(run: Invoke): never {
      // No prototype, so that a function named `constructor` or `__proto__` is just a key.
      const all = Object.create(null);
      for (const method in model.read)
        all[method] = (...args: unknown[]) => bind(run(method, args));
      return all as never;
    }
    return {
      address: model.address,
      abi,
      read: methods(read),
      simulate: methods(simulate),
      write: methods(write),
      getEvents: (query) => bind(getEvents(query as Core.EventQuery)) as never,
    };
  };
}

/**
 * Binds a contract to the provider, so that its functions are typed methods that give effects.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { Contract } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = Effect.gen(function* () {
 *   const dai = yield* Contract(address, erc20Abi);
 *   return yield* dai.read.totalSupply();
 * });
 * ```
 * @param address The contract's address, as bytes or hex.
 * @param abi The ABI, in any form that `Abi.from` reads.
 * @param options The `name` that errors call the contract. None by default.
 * @returns An effect that gives the contract, or fails with a `ContractCallError` if the address
 * or the ABI is malformed.
 */
export function Contract<const Source extends AbiSource>(
  address: Core.AddressLike,
  abi: Source,
  options?: Pick<Core.ContractOptions, "name">,
): Effect.Effect<Contract<AbiOf<Source>>, ContractCallError, ProviderService>;
export function Contract(
  address: Core.AddressLike,
  abi: AbiSource,
  options?: Pick<Core.ContractOptions, "name">,
): Effect.Effect<unknown, ContractCallError, ProviderService> {
  return ProviderService.use((provider) =>
    Effect.try({
      try: () => prepare(address, abi, options?.name)(provider),
      catch: (cause) => toCallError(cause, address),
    }),
  );
}
