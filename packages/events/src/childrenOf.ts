import type { AbiLike, EventFilter, EventItem, EventName } from "@ethin/abi";
import type { AddressLike } from "@ethin/call";
import type { Quantity } from "@ethin/jsonrpc";

type AddressParameter<Item> = Item extends { inputs: readonly (infer Input)[] }
  ? Input extends { type: infer Type; name?: infer Name }
    ? string extends Type
      ? string
      : Type extends "address" | `address[${string}]`
        ? Name
        : never
    : never
  : string;

/** A factory, and the event with which it names the contracts that it makes. */
export interface FactoryOptions<A = AbiLike, Name = string> {
  /** The factory, or several with the same event. */
  readonly address: AddressLike | readonly AddressLike[];
  /** The factory's ABI. */
  readonly abi: A;
  /** The event that names a child, by name or by full signature. */
  readonly eventName: Name;
  /** The parameter that holds the child's address, or an array of addresses. */
  readonly arg: AddressParameter<EventItem<A, Name>>;
  /** Values for the event's indexed parameters, to follow only some children. Any by default. */
  readonly args?: EventFilter<EventItem<A, Name>> | undefined;
  /** The first block in which to look for children. By default the start of the chain. */
  readonly fromBlock?: Quantity | undefined;
}

/** The contracts that a factory names, as the `address` of an event function. */
export interface FactoryChildren {
  readonly factory: FactoryOptions;
}

/**
 * Stands for every contract that a factory's event names. As the `address` of `getEvents`,
 * `streamEvents` or `watchEvents`, it gives each child's events from the block of its creation on.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { childrenOf, getEvents } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const vaults = childrenOf({
 *   address: "0x5FbDB2315678afecb367f032d93F642f64180aa3",
 *   abi: Abi.from(["event Created(address vault)"]),
 *   eventName: "Created",
 *   arg: "vault",
 * });
 * const deposits = await getEvents(http("http://127.0.0.1:8545"), {
 *   address: vaults,
 *   abi: Abi.from(["event Deposit(uint256 amount)"]),
 * });
 * ```
 *
 * @param factory - The factory, its event, and the parameter that holds the child.
 * @returns A value for `address`. It makes no request, and is checked where it is used.
 */
export function childrenOf<const A extends AbiLike, const Name extends EventName<A>>(
  factory: FactoryOptions<A, Name>,
): FactoryChildren {
  return { factory: { ...factory } as FactoryOptions };
}
