import type { AnyOutput, Args, FunctionItem, FunctionName, Result } from "@ethin/abi";
import type { MethodArgs, ReadOptions, SimulateOptions, WriteOptions } from "@ethin/contract";
import type { Hash } from "@ethin/primitives/Hash";
import type { Effect } from "effect/Effect";
import type { UnionToIntersection } from "effect/Types";
import type { SignerError } from "../errors/classes.js";
import type { ReadError, WriteError } from "./failures.js";
import type { PaymentKey, SignerService } from "./Signer.js";
import type { Simulation } from "./write.js";

export type Kind = "read" | "simulate" | "write";

/** The signal is the fiber's and the signer a service. Only a payable function takes a value. */
type Own<Options, Item> = Omit<Options, "signal" | "signer"> &
  ("payable" extends Item[keyof Item & "stateMutability"]
    ? unknown
    : { readonly value?: undefined });

interface Shapes<Item, O> {
  read: [Omit<ReadOptions<O>, "signal">, Effect<Result<Item, O>, ReadError>];
  simulate: [
    Own<SimulateOptions<O>, Item>,
    Effect<Simulation<Result<Item, O>>, ReadError | SignerError>,
  ];
  write: [Own<WriteOptions & PaymentKey, Item>, Effect<Hash, WriteError, SignerService>];
}

type Method<Item, K extends Kind, All = Item> = Item extends unknown
  ? <O extends AnyOutput = "bytes">(
      ...args: number extends Args<Item>["length"]
        ? unknown[]
        : [...MethodArgs<Item, All>, options?: Shapes<Item, O>[K][0]]
    ) => Shapes<Item, O>[K][1]
  : never;

/** The functions of an ABI by name and by full signature. Each takes its arguments, then options. */
export type Methods<
  A,
  K extends Kind,
  Mutability = K extends "read" ? "view" | "pure" : "nonpayable" | "payable",
> = {
  readonly [Name in FunctionName<A, Mutability>]: UnionToIntersection<
    Method<FunctionItem<A, Name, unknown, Mutability>, K>
  >;
};
