import * as Abi from "@ethin/abi";
import * as CallData from "@ethin/abi/CallData";
import * as C from "@ethin/contract";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import * as Q from "@ethin/query";
import * as viem from "viem";
import { expectTypeOf } from "vitest";
import * as Root from "../../../src/index.js";

declare const provider: Eip1193Provider;
declare const client: viem.PublicClient;
declare const address: viem.Address;
declare const data: viem.Hex;
declare const log: { topics: [viem.Hex]; data: viem.Hex };
const output = "hex";

const abi = viem.parseAbi([
  "struct Order { address maker; bytes32[2] salts; uint8[] legs; (address, bytes) hook; }",
  "function owner() view returns (address)",
  "function orders(address by) view returns (Order[])",
  "function several() view returns (address a, bytes b, int24 c, uint256[2][] d, string e, bool f)",
  "function wide() view returns (address[40])",
  "function nothing() view",
  "function fill(Order order, bytes4 tag) returns (address, Order)",
  "error Denied(address who, Order[] orders)",
  "event Filled(address indexed by, Order order, bytes note)",
  "event Bare(address indexed, bytes32[] tags)",
]);
const [owner, orders, several, wide, nothing] = [
  { address, abi, functionName: "owner" },
  { address, abi, functionName: "orders", args: [address] },
  { address, abi, functionName: "several" },
  { address, abi, functionName: "wide" },
  { address, abi, functionName: "nothing" },
] as const;
const contracts = [owner, orders, several, wide, nothing] as const;
const theirs = await client.multicall({ contracts, allowFailure: false });
type Theirs = typeof theirs;
expectTypeOf(theirs[0]).toEqualTypeOf<`0x${string}`>();

// Decoders.
const { outputs } = Abi.getItem(abi, "several");
const values = viem.decodeAbiParameters(outputs, data);
expectTypeOf(Abi.decodeParameters(outputs, data, { output })).toEqualTypeOf(values);
const item = Abi.getItem(abi, "several");
expectTypeOf(Abi.Function.decodeResult(item, data, { output })).toEqualTypeOf(values);
expectTypeOf(Root.Abi(abi).several.decodeResult(data, { output })).toEqualTypeOf(values);

const fill = [Abi.getItem(abi, "fill")] as const;
const { args } = viem.decodeFunctionData({ abi: fill, data });
expectTypeOf(Abi.Function.decodeParams(fill[0], data, { output })).toEqualTypeOf(args);
expectTypeOf(Abi.decodeData(fill, data, { output }).args).toEqualTypeOf(args);
expectTypeOf(Abi.decodeData(fill, data, { output }).selector).toEqualTypeOf<viem.Hex>();
expectTypeOf(CallData.decode(data, fill, { output }).parameters).toEqualTypeOf(args);
expectTypeOf(Root.CallData.decode(data, fill, { output }).parameters).toEqualTypeOf(args);
expectTypeOf(Root.Abi(fill).decodeData(data, { output }).args).toEqualTypeOf(args);

const denied = Abi.getItem(abi, "Denied");
const errorArgs = viem.decodeErrorResult({ abi: [denied], data }).args;
expectTypeOf(Abi.Error.decodeParams(denied, data, { output })).toEqualTypeOf(errorArgs);
for (const revert of [
  Abi.decodeRevert(abi, data, { output }),
  Abi.decodeRevert(data, abi, { output }),
  Root.Abi(abi).decodeRevert(data, { output }),
]) {
  if (revert.kind === "custom") expectTypeOf(revert.args).toEqualTypeOf(errorArgs);
  if (revert.kind === "offchain-lookup") expectTypeOf(revert.sender).toEqualTypeOf(address);
}

declare const filled: viem.ParseEventLogsReturnType<typeof abi, "Filled", true>[number]["args"];
declare const bare: viem.ParseEventLogsReturnType<typeof abi, "Bare", true>[number]["args"];
expectTypeOf(Abi.Event.decodeLog(abi[7], log, { output })).toEqualTypeOf(filled);
expectTypeOf(Abi.Event.decodeLog(abi[8], log, { output })).toEqualTypeOf(bare);
for (const parsed of Abi.parseLogs(abi, [log], { output, eventName: "Filled" })) {
  expectTypeOf(parsed.args).toEqualTypeOf(filled);
}

// Reads.
const reads = await Promise.all([
  C.readContract(provider, { ...owner, output }),
  C.readContract(provider, { ...orders, output }),
  C.readContract(provider, { ...several, output }),
  C.readContract(provider, { ...wide, output }),
  C.readContract(provider, { ...nothing, output }),
]);
expectTypeOf(reads).toEqualTypeOf<Theirs>();
expectTypeOf(reads[1]).toEqualTypeOf(await client.readContract(orders));
expectTypeOf(
  await C.multicall(provider, { contracts, allowFailure: false, output }),
).toEqualTypeOf<Theirs>();
const [entry] = await C.multicall(provider, { contracts: [orders], output });
expectTypeOf(entry.result).toEqualTypeOf<Theirs[1] | undefined>();
for await (const { result } of C.multicallStream(provider, { contracts: [orders], output })) {
  expectTypeOf(result).toEqualTypeOf<Theirs[1] | undefined>();
}

const write = { address, abi, functionName: "fill", args } as const;
const { result } = await client.simulateContract(write);
const simulation = await C.simulateContract(provider, { ...write, output });
expectTypeOf(simulation.result).toEqualTypeOf(result);
expectTypeOf(simulation.request).not.toHaveProperty("output");

const contract = C.Contract(provider, address, abi);
expectTypeOf(await contract.read.orders(address, { output })).toEqualTypeOf<Theirs[1]>();
expectTypeOf((await contract.simulate.fill(...args, { output })).result).toEqualTypeOf(result);

const pending = [Q.read(owner), Q.read(orders), Q.read(several)] as const;
expectTypeOf(await Q.query(provider, pending, { output })).toEqualTypeOf<
  [Theirs[0], Theirs[1], Theirs[2]]
>();
declare const zero: Address;
const makers = Q.map(pending[1], (order) => ({
  maker: Q.orElse(Q.get(order, "maker"), zero),
  zero,
}));
type Maker = { maker: viem.Address; zero: viem.Address };
expectTypeOf(await Q.query(provider, makers, { output })).toEqualTypeOf<Maker[]>();
for await (const row of Q.queryStream(provider, makers, { output })) {
  expectTypeOf(row).toEqualTypeOf<Maker>();
}

// The default is bytes, also for options that are typed beforehand, and under `ReturnType`.
declare const readOptions: C.ReadOptions, queryOptions: Q.QueryOptions;
expectTypeOf(await C.readContract(provider, { ...owner, ...readOptions })).toEqualTypeOf<Address>();
expectTypeOf(await contract.read.owner({ output: "bytes" })).toEqualTypeOf<Address>();
expectTypeOf(await Q.query(provider, pending[0], queryOptions)).toEqualTypeOf<Address>();
expectTypeOf<ReturnType<typeof contract.read.owner>>().toEqualTypeOf<Promise<Address>>();

// An output that is chosen at run time gives either.
declare const either: Abi.Output;
type Either = Address | viem.Address;
expectTypeOf(await C.readContract(provider, { ...owner, output: either })).toEqualTypeOf<Either>();
expectTypeOf(await contract.read.owner({ output: either })).toEqualTypeOf<Either>();
expectTypeOf(await Q.query(provider, pending[0], { output: either })).toEqualTypeOf<Either>();

// @ts-expect-error: the type that is asked for does not choose the output
export const logs: Abi.ParsedLog<typeof abi, typeof log, undefined, "hex">[] = Abi.parseLogs(abi, [
  log,
]);
// @ts-expect-error: nor does it in a query
export const maker: Q.QueryResult<typeof pending, "hex"> = await Q.query(provider, pending);
// @ts-expect-error: no such output
Abi.decodeParameters(outputs, data, { output: "text" });
// @ts-expect-error: a write has no output
contract.write.fill(...args, { output });

for (const event of await contract.getEvents({ eventName: "Filled", output })) {
  expectTypeOf(event.args).toEqualTypeOf(filled);
}
