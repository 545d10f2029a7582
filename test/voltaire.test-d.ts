import { Effect, Layer } from "effect";
import {
  Address,
  type AddressType,
  CallData,
  type CallDataDecoded,
  type CallDataType,
  Hex,
  type HexType,
} from "ethin";
import { erc20Abi } from "ethin/Abi/Standards";
import type * as Addresses from "ethin/Address";
import type * as CallDatas from "ethin/CallData";
import * as Eth from "ethin/effect";
import type * as Hexes from "ethin/Hex";
import { expectTypeOf } from "vitest";

expectTypeOf<AddressType>().toEqualTypeOf<Addresses.AddressType>();
expectTypeOf<HexType>().toEqualTypeOf<Hexes.HexType>();
expectTypeOf<CallDataType>().toEqualTypeOf<CallDatas.CallDataType>();
expectTypeOf(Address.ZERO).toExtend<AddressType>();
expectTypeOf(Hex("0x")).toExtend<HexType>();
expectTypeOf(CallData.decode("0x", erc20Abi)).toExtend<CallDataDecoded>();
// @ts-expect-error: the brands still differ
Address.ZERO satisfies CallDataType;

declare const n: number;
const program = Effect.gen(function* () {
  const transport = yield* Eth.TransportService;
  const height = yield* transport.request<string>("eth_blockNumber", []);
  yield* transport.request({ method: "eth_chainId" }, { batch: false });
  const block = yield* Eth.getBlock({ blockTag: `0x${n.toString(16)}` }).pipe(Eth.withTracing());
  return [height, block.number] as const;
});
expectTypeOf(await Effect.runPromise(Effect.provide(program, Eth.MainnetLayer))).toEqualTypeOf<
  readonly [string, bigint]
>();

// A transport of one's own sees only the form with an object.
Layer.succeed(Eth.TransportService, { request: ({ method }) => Effect.succeed(method) });
