import * as Abi from "@ethin/abi";
import * as CallData from "@ethin/abi/CallData";
import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type { Wei } from "@ethin/primitives/Wei";
import { erc20Abi } from "viem";
import { expectTypeOf } from "vitest";

declare const address: Address;
declare const wei: Wei;

const abi = Abi.from([
  "struct Order { address maker; uint48 expiry; uint56 salt; bytes[2] notes; }",
  "function transfer(address to, uint256 amount) returns (bool)",
  "function orders() view returns (Order[] list, (uint8, string) pair)",
  "function deposit() payable",
  "function deposit(uint256 amount) returns (uint256)",
  "event Named(string indexed name, address indexed owner, uint8)",
  "error Late(uint256 by)",
  "constructor(string symbol)",
]);
type Sample = typeof abi;

// Parameters
expectTypeOf(
  Abi.decodeParameters(["uint48", "int56", { type: "address[]" }, "tuple(bool a, bytes4 b)"], "0x"),
).toEqualTypeOf<[number, bigint, Address[], { a: boolean; b: Bytes }]>();
expectTypeOf(Abi.decodeParameters(["bool[2][]", "fixed128x18"], "0x")).toEqualTypeOf<
  [[boolean, boolean][], string]
>();
Abi.encodeParameters(
  ["address", "uint256", "(bool a)", "(bool a)"],
  [address, wei, { a: true }, [true]],
);
// @ts-expect-error: not a bool
Abi.encodeParameters(["bool"], ["false"]);
// @ts-expect-error: one value short
Abi.encodePacked(["bool", "uint8"], [true]);
// @ts-expect-error: the array has a fixed size
Abi.encodeParameters(["uint8[2]"], [[1]]);

// Functions
const transfer = Abi.getItem(abi, "transfer");
Abi.Function.encodeParams(transfer, ["0x00", 1n]);
// @ts-expect-error: the arguments are swapped
Abi.Function.encodeParams(transfer, [1n, address]);
// @ts-expect-error: the arguments are missing
Abi.Function.encodeParams(transfer);
expectTypeOf(Abi.Function.decodeParams(transfer, "0x")).toEqualTypeOf<[Address, bigint]>();
expectTypeOf(Abi.Function.decodeResult(Abi.getItem(abi, "orders"), "0x")).toEqualTypeOf<
  [{ maker: Address; expiry: number; salt: bigint; notes: [Bytes, Bytes] }[], [number, string]]
>();
Abi.Constructor.encodeParams(Abi.getItem(abi, "constructor"), ["TKN"]);
expectTypeOf(Abi.Error.decodeParams(Abi.getItem(abi, "Late"), "0x")).toEqualTypeOf<[bigint]>();

// Names and overloads
expectTypeOf<Abi.FunctionName<Sample, "payable">>().toEqualTypeOf<"deposit" | "deposit()">();
expectTypeOf<Abi.EventName<Sample>>().toEqualTypeOf<"Named" | "Named(string,address,uint8)">();
expectTypeOf<Abi.Result<Abi.FunctionItem<Sample, "deposit", [1n]>>>().toEqualTypeOf<bigint>();
expectTypeOf<Abi.Result<Abi.FunctionItem<Sample, "deposit()">>>().toEqualTypeOf<undefined>();
expectTypeOf<Abi.Args<Abi.FunctionItem<Sample, "deposit">>>().toEqualTypeOf<
  readonly [] | readonly [bigint]
>();
expectTypeOf(Abi.getItem(abi, "deposit", { args: [] }).stateMutability).toEqualTypeOf<"payable">();
expectTypeOf<Abi.Result<Abi.FunctionItem<typeof erc20Abi, "decimals">>>().toEqualTypeOf<number>();

// Events
const named = Abi.getItem(abi, "Named");
expectTypeOf(Abi.Event.decodeLog(named, { topics: [], data: "0x" })).toEqualTypeOf<{
  name: Hash;
  owner: Address;
  "2": number;
}>();
Abi.Event.encodeTopics(named, { name: ["a", "b"], owner: null });
Abi.Event.encodeTopics(named, [null, address]);
// @ts-expect-error: not an indexed parameter
Abi.Event.encodeTopics(named, { amount: 1 });
for (const log of Abi.parseLogs(erc20Abi, [{ topics: [], data: "0x", logIndex: 1 }])) {
  expectTypeOf(log.logIndex).toEqualTypeOf<number>();
  if (log.eventName === "Approval") expectTypeOf(log.args.spender).toEqualTypeOf<Address>();
}

// Whole ABIs
const call = Abi.decodeData(abi, "0x");
if (call.functionName === "transfer") expectTypeOf(call.args).toEqualTypeOf<[Address, bigint]>();
const revert = Abi.decodeRevert(abi, "0x");
if (revert.errorName === "Late") expectTypeOf(revert.args).toEqualTypeOf<[bigint]>();
if (revert.kind === "panic") expectTypeOf(revert.code).toEqualTypeOf<bigint>();
expectTypeOf(Abi.from({ abi: erc20Abi })).toEqualTypeOf<typeof erc20Abi>();

// CallData
CallData.encode("transfer(address,uint256)", [address, 1n]);
CallData.encode("totalSupply()");
CallData.encode("f(uint a,  bool b)", [1n, true]);
// @ts-expect-error: not an integer
CallData.encode("transfer(address,uint256)", [address, true]);
const decoded = CallData.decode("0x", abi);
if (decoded.signature === "deposit(uint256)") {
  expectTypeOf(decoded.parameters).toEqualTypeOf<[bigint]>();
}

// Signatures as they are pasted from Solidity
const pasted = Abi.from([
  "function a(address who) external view returns (uint256);",
  "function b() public view virtual override returns (string memory)",
  "function c (bytes calldata publicKey)\n  view external override(A, B)\n  returns(uint8 x, bool);",
  "event Seen(uint256 indexed id) anonymous;",
  "receive() payable",
]);
type ResultOf<A, Name> = Abi.Result<Abi.FunctionItem<A, Name, unknown, "view">>;
expectTypeOf<ResultOf<typeof pasted, "a">>().toEqualTypeOf<bigint>();
expectTypeOf<ResultOf<typeof pasted, "b">>().toEqualTypeOf<string>();
expectTypeOf<ResultOf<typeof pasted, "c(bytes)">>().toEqualTypeOf<[number, boolean]>();
expectTypeOf<Abi.EventArgs<Abi.EventItem<typeof pasted, "Seen">>>().toEqualTypeOf<{ id: bigint }>();

// abitype refuses a function named like a keyword. Only that function loses its types.
const partly = Abi.from([
  "struct Pair { uint8 a; }",
  "function pair() view returns (Pair)",
  "function error() view returns (bool)",
]);
expectTypeOf<ResultOf<typeof partly, "pair">>().toEqualTypeOf<{ a: number }>();
expectTypeOf<ResultOf<typeof partly, "error">>().toEqualTypeOf<unknown>();

// An old `const` ABI
const old = [
  { name: "owner", constant: true, inputs: [], outputs: [{ type: "address" }] },
] as const;
expectTypeOf<Abi.FunctionName<typeof old, "view">>().toEqualTypeOf<"owner" | "owner()">();
expectTypeOf(Abi.Function.decodeResult(Abi.from(old)[0] as (typeof old)[0], "0x")).toEqualTypeOf<
  [Address]
>();

// Without literal types, everything is loose and nothing is `never`.
const imported = [{ type: "function", name: "f", inputs: [{ type: "bool" }], outputs: [] }];
type Loose = typeof imported | Abi.Abi | Abi.AbiLike;
expectTypeOf<Abi.FunctionName<Loose, "view">>().toEqualTypeOf<string>();
expectTypeOf<Abi.Args<Abi.FunctionItem<Loose, "f">>>().toEqualTypeOf<readonly unknown[]>();
expectTypeOf<Abi.Result<Abi.FunctionItem<Loose, "f", [1]>>>().toEqualTypeOf<unknown>();
expectTypeOf<Abi.EventArgs<Abi.EventItem<Loose, "E">>>().toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(Abi.from(JSON.parse("[]"))).toEqualTypeOf<Abi.Abi>();
expectTypeOf(Abi.from(imported)).toEqualTypeOf<Abi.Abi>();
expectTypeOf(Abi.from(["f()"] as string[])).toEqualTypeOf<Abi.Abi>();
expectTypeOf(Abi.decodeParameters(["bool"] as string[], "0x")).toEqualTypeOf<unknown[]>();
expectTypeOf(
  Abi.Function.decodeResult(Abi.getItem(imported, "f", { type: "function" }), "0x"),
).toEqualTypeOf<unknown[]>();
expectTypeOf(
  Abi.Function.decodeResult(Abi.getItem(JSON.parse(""), "f", { type: "function" }), "0x"),
).toEqualTypeOf<unknown[]>();
expectTypeOf(Abi.Function.decodeResult(JSON.parse(""), "0x")).toEqualTypeOf<unknown[]>();
Abi.Function.encodeParams(Abi.getItem(imported, "f"), [true, 1]);
Abi.Function.encodeParams(JSON.parse(""), [true, 1]);
Abi.encodeParameters(JSON.parse(""), [true, 1]);
Abi.Event.encodeTopics(Abi.getItem(imported, "E"), { from: address });
CallData.encode("f(bool)" as string, [true]);
