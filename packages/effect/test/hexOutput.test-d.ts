import * as Abi from "@ethin/abi";
import * as Eth from "@ethin/effect";
import type { Address } from "@ethin/primitives/Address";
import { read } from "@ethin/query";
import type { Effect, Result, Stream } from "effect";
import { expectTypeOf } from "vitest";

declare const address: string;
declare const successOf: <A, E, R>(effect: Effect.Effect<A, E, R>) => A;
declare const rowOf: <A, E, R>(stream: Stream.Stream<A, E, R>) => A;
const output = "hex";

const abi = Abi.from([
  "function owners() view returns (address[], bytes)",
  "function claim() returns (address[], bytes)",
  "function owner() view returns (address)",
]);
type Theirs = readonly [readonly `0x${string}`[], `0x${string}`];
const call = { address, abi, functionName: "owners" } as const;
const contract = successOf(Eth.Contract(address, abi));

expectTypeOf(successOf(contract.read.owners({ output }))).toEqualTypeOf<Theirs>();
expectTypeOf(successOf(contract.simulate.claim({ output })).result).toEqualTypeOf<Theirs>();
expectTypeOf(successOf(contract.read.owner())).toEqualTypeOf<Address>();
expectTypeOf(
  successOf(Eth.multicall({ contracts: [call], allowFailure: false, output })),
).toEqualTypeOf<[Theirs]>();
expectTypeOf(successOf(Eth.multicall({ contracts: [call], output }))).toEqualTypeOf<
  [Result.Result<Theirs, Eth.ContractCallError>]
>();
expectTypeOf(successOf(Eth.query(read(call), { output }))).toEqualTypeOf<Theirs>();
expectTypeOf(rowOf(Eth.queryStream([read(call)], { output }))).toEqualTypeOf<Theirs>();
