import type { CallData } from "ethin";
import { Abi } from "ethin";
import { type AbiSource, decodeData, from, getItem } from "ethin/Abi";
import type { Address } from "ethin/Address";
import { Contract } from "ethin/contract";
import type { Provider } from "ethin/jsonrpc";
import { expectTypeOf } from "vitest";

declare const address: Address;

const abi = Abi([
  "function transfer(address to, uint256 amount) returns (bool)",
  "function deposit()",
  "function deposit(uint256 amount) returns (uint8)",
  "function length() view returns (uint256)",
  "function format(bool wide)",
  "event Paid(address indexed to)",
]);

expectTypeOf(abi.transfer.encode(address, 1n)).toEqualTypeOf<CallData>();
expectTypeOf(abi.transfer.decodeResult("0x")).toEqualTypeOf<[boolean]>();
expectTypeOf(abi["deposit(uint256)"].decodeResult("0x")).toEqualTypeOf<[number]>();
expectTypeOf(abi["length()"].decodeResult("0x")).toEqualTypeOf<[bigint]>();
expectTypeOf(abi.length).toEqualTypeOf<6>();
abi.deposit.encode();
abi.deposit.encode(1n);
abi.format.encode(true);
// @ts-expect-error: an argument is missing
abi.transfer.encode(address);
// @ts-expect-error: no such function
abi.approve;
// @ts-expect-error: the function hides the method
abi.format();

expectTypeOf(abi.getItem("Paid").type).toEqualTypeOf<"event">();
expectTypeOf(abi.parseLogs([{ topics: [] }])[0]?.args).toEqualTypeOf<{ to: Address } | undefined>();
expectTypeOf(getItem(abi, "transfer").name).toEqualTypeOf<"transfer">();
expectTypeOf(decodeData(abi, "0x").functionName).toEqualTypeOf<
  "transfer" | "deposit" | "length" | "format"
>();
expectTypeOf(Abi.decodeParameters(["bool"], "0x")).toEqualTypeOf<[boolean]>();

const loose = Abi(JSON.parse("[]"));
loose.anything?.encode(1, "two");
expectTypeOf(loose.format()).toEqualTypeOf<string[]>();

declare const source: AbiSource;
declare const provider: Provider;
expectTypeOf(getItem(from(source), "f", { type: "function" }).name).toEqualTypeOf<string>();
expectTypeOf(decodeData(from(source), "0x").args).toEqualTypeOf<unknown[]>();
expectTypeOf(Abi.from(source).format()).toEqualTypeOf<string[]>();
expectTypeOf(Abi(source).anything?.encode(1, "two")).toEqualTypeOf<CallData | undefined>();
expectTypeOf(Contract(provider, address, source).read.anything?.(1)).toEqualTypeOf<
  Promise<unknown> | undefined
>();
