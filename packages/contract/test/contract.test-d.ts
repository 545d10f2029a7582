import * as Abi from "@ethin/abi";
import {
  Contract,
  type ContractCallError,
  createRegistry,
  multicall,
  multicallStream,
  readContract,
  simulateContract,
  writeContract,
} from "@ethin/contract";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { erc20Abi } from "viem";
import { expectTypeOf } from "vitest";

declare const provider: Eip1193Provider;
declare const address: Address;
declare const holders: Address[];

const abi = Abi.from([
  "function balanceOf(address holder) view returns (uint256)",
  "function reserves() view returns (uint112, uint32)",
  "function get(uint256 id) view returns (string)",
  "function get(address owner, bool all) view returns (bool)",
  "function transfer(address to, uint256 amount) returns (bool)",
  "function deposit() payable",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
]);
const token = Contract(provider, address, abi);

expectTypeOf(await token.read.balanceOf(address, { block: 1n })).toEqualTypeOf<bigint>();
expectTypeOf(await token.read.reserves()).toEqualTypeOf<[bigint, number]>();
expectTypeOf(await token.read.get(1n)).toEqualTypeOf<string>();
expectTypeOf(await token.read.get(address, true)).toEqualTypeOf<boolean>();
expectTypeOf(await token.read["get(uint256)"](1n)).toEqualTypeOf<string>();
expectTypeOf(await token.write.deposit({ value: 1n })).toEqualTypeOf<Hash>();
const simulation = await token.simulate.transfer(address, 1n);
expectTypeOf(simulation.result).toEqualTypeOf<boolean>();
writeContract(provider, simulation.request);

// @ts-expect-error a wrong argument
token.read.balanceOf(1n);
// @ts-expect-error a missing argument
token.write.transfer(address);
// @ts-expect-error no overload takes this
token.read.get(address);
// @ts-expect-error an unknown function
token.read.totalSupply();
// @ts-expect-error a write is not a read
token.read.transfer(address, 1n);
// @ts-expect-error not payable
token.write.transfer(address, 1n, { value: 1n });

const [event] = await token.getEvents({ eventName: "Transfer", args: { to: address } });
expectTypeOf(event?.args).toEqualTypeOf<
  { from: Address; to: Address; value: bigint } | undefined
>();
// @ts-expect-error an unknown event
token.getEvents({ eventName: "Approval" });
// @ts-expect-error not indexed
token.getEvents({ eventName: "Transfer", args: { value: 1n } });

const target = { address, abi };
expectTypeOf(
  await readContract(provider, { ...target, functionName: "get", args: [1n] }),
).toEqualTypeOf<string>();
const { request } = await simulateContract(provider, {
  ...target,
  functionName: "deposit",
  value: 1n,
});
expectTypeOf(await writeContract(provider, request)).toEqualTypeOf<Hash>();
// @ts-expect-error a wrong argument
readContract(provider, { ...target, functionName: "balanceOf", args: [true] });
// @ts-expect-error a read is not a write
writeContract(provider, { ...target, functionName: "reserves" });

const [balance, reserves] = await multicall(provider, {
  contracts: [
    { ...target, functionName: "balanceOf", args: [address] },
    { ...target, functionName: "reserves" },
  ],
});
if (balance.status === "success") expectTypeOf(balance.result).toEqualTypeOf<bigint>();
else expectTypeOf(balance.error).toEqualTypeOf<ContractCallError>();
expectTypeOf(reserves.result).toEqualTypeOf<[bigint, number] | undefined>();

const mapped = await multicall(provider, {
  contracts: holders.map((holder) => ({
    address,
    abi: erc20Abi,
    functionName: "balanceOf",
    args: [holder],
  })),
  allowFailure: false,
});
expectTypeOf(mapped).toEqualTypeOf<bigint[]>();

const widened = holders.map((holder) => ({ ...target, functionName: "balanceOf", args: [holder] }));
expectTypeOf(await multicall(provider, { contracts: widened, allowFailure: false })).toEqualTypeOf<
  bigint[]
>();
const named = holders.map((holder) => ({
  ...target,
  functionName: "balanceOf" as const,
  args: [holder],
}));
expectTypeOf(await multicall(provider, { contracts: named, allowFailure: false })).toEqualTypeOf<
  bigint[]
>();
for await (const each of multicallStream(provider, { contracts: named })) {
  expectTypeOf(each.result).toEqualTypeOf<bigint | undefined>();
}

// @ts-expect-error an unknown function
multicall(provider, { contracts: [{ ...target, functionName: "supply" }] });
// @ts-expect-error missing arguments
multicall(provider, { contracts: [{ ...target, functionName: "balanceOf" }] });
// @ts-expect-error a wrong argument
multicall(provider, { contracts: [{ ...target, functionName: "balanceOf", args: [1n] }] });
// @ts-expect-error a wrong argument
multicallStream(provider, { contracts: [{ ...target, functionName: "balanceOf", args: [1n] }] });

const registry = createRegistry(provider, {
  token: { address, abi: ["function decimals() view returns (uint8)"] },
});
expectTypeOf(await registry.get("token").read.decimals()).toEqualTypeOf<number>();
// @ts-expect-error an unknown contract
registry.get("pool");

declare const parsed: Abi.Abi;
const loose = Contract(provider, address, parsed);
expectTypeOf(await loose.read.anything?.(1n, "two")).toEqualTypeOf<unknown>();
expectTypeOf(await loose.write.anything?.(1n, { value: 1n })).toEqualTypeOf<Hash | undefined>();
multicall(provider, {
  contracts: [{ address, abi: parsed, functionName: "anything", args: [1n] }],
});
