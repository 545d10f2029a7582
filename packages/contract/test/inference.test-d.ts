import * as Abi from "@ethin/abi";
import { erc20Abi } from "@ethin/abi/Standards";
import {
  type CallResult,
  type CheckedCall,
  Contract,
  type ContractCall,
  multicall,
  multicallStream,
  readContract,
  type ValidCalls,
  writeContract,
} from "@ethin/contract";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { type Address, ZERO } from "@ethin/primitives/Address";
import { expectTypeOf } from "vitest";

declare const provider: Eip1193Provider;
declare const address: string;
declare const holders: string[];
const token = { address, abi: erc20Abi };
const bare = { allowFailure: false } as const;

// Addresses typed as `string`
expectTypeOf(
  await multicall(provider, {
    ...bare,
    contracts: holders.map((holder) => ({ ...token, functionName: "balanceOf", args: [holder] })),
  }),
).toEqualTypeOf<bigint[]>();
expectTypeOf(
  await Contract(provider, address, erc20Abi).read.balanceOf(address),
).toEqualTypeOf<bigint>();
// @ts-expect-error: a literal that is not hex is no address
readContract(provider, { ...token, functionName: "balanceOf", args: ["name.eth"] });

const abi = Abi.from([
  "function find(string name) view returns (bool)",
  "function find(address owner) view returns (uint8)",
  "function total((address to, uint256 value)[] orders) view returns (int256)",
]);
const orders = holders.map((to) => ({ to, value: 1n }));
expectTypeOf(
  await readContract(provider, { address, abi, functionName: "total", args: [orders] }),
).toEqualTypeOf<bigint>();
expectTypeOf(
  await readContract(provider, { address, abi, functionName: "find", args: [address] }),
).toEqualTypeOf<boolean>();
expectTypeOf(await Contract(provider, address, abi).read.find(address)).toEqualTypeOf<boolean>();

// Calls kept in variables
const call = { ...token, functionName: "balanceOf", args: [address] };
expectTypeOf(await readContract(provider, call)).toEqualTypeOf<bigint>();
const contracts = holders.map((holder) => ({ ...call, args: [holder] }));
expectTypeOf(await multicall(provider, { ...bare, contracts })).toEqualTypeOf<bigint[]>();
for await (const each of multicallStream(provider, { ...bare, contracts })) {
  expectTypeOf(each).toEqualTypeOf<bigint>();
}
const noArguments = { ...token, functionName: "symbol" };
expectTypeOf(await readContract(provider, noArguments)).toEqualTypeOf<string | number | bigint>();
const exact = { ...token, functionName: "symbol" } as const;
expectTypeOf(await readContract(provider, exact)).toEqualTypeOf<string>();
expectTypeOf(await readContract(provider, call as ContractCall)).toEqualTypeOf<unknown>();

// Functions that pass calls on
const read = <const Call extends ContractCall>(
  each: Call & CheckedCall<Call, "view" | "pure">,
): Promise<CallResult<Call>> => readContract(provider, each);
expectTypeOf(await read(exact)).toEqualTypeOf<string>();
const readAll = <const Calls extends readonly ContractCall[]>(all: ValidCalls<Calls>) =>
  multicall<Calls, false>(provider, { ...bare, contracts: all });
expectTypeOf(await readAll([exact, call])).toEqualTypeOf<[string, bigint]>();

type Checked<Calls> = Calls &
  NoInfer<{ readonly [I in keyof Calls]: Calls[I] & CheckedCall<Calls[I]> }>;
const readChecked = <const Calls extends readonly ContractCall[]>(all: Checked<Calls>) =>
  multicall<Calls, false>(provider, { ...bare, contracts: all });
expectTypeOf(await readChecked([exact])).toEqualTypeOf<[string]>();
const streamAll = <const Call extends ContractCall>(
  all: Iterable<Call> & NoInfer<Iterable<Call & CheckedCall<Call>>>,
) => multicallStream(provider, { ...bare, contracts: all });
for await (const each of streamAll([exact])) expectTypeOf(each).toEqualTypeOf<string>();

// Arguments of a generic type
const balanceOf = <Holder extends Address>(holder: Holder) =>
  readContract(provider, { ...token, functionName: "balanceOf", args: [holder] });
expectTypeOf(await balanceOf(ZERO)).toEqualTypeOf<bigint>();
const balancesOf = <Holder extends Address>(all: Holder[]) =>
  multicall(provider, {
    ...bare,
    contracts: all.map((holder) => ({ ...token, functionName: "balanceOf", args: [holder] })),
  });
expectTypeOf(await balancesOf([ZERO])).toEqualTypeOf<bigint[]>();
const approve = <Spender extends Address>(spender: Spender) =>
  writeContract(provider, { ...token, functionName: "approve", args: [spender, 1n] });
await approve(ZERO);

// A function that is chosen at run time
const readAny = (functionName: string, ...args: ReturnType<typeof JSON.parse>[]) =>
  readContract(provider, { ...token, functionName, args });
expectTypeOf(await readAny("symbol")).toEqualTypeOf<unknown>();

// Calls that were parsed from JSON
expectTypeOf(await multicall(provider, { ...bare, contracts: JSON.parse("[]") })).toEqualTypeOf<
  unknown[]
>();
