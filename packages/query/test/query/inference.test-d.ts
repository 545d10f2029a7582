import * as Abi from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import * as Q from "@ethin/query";
import { expectTypeOf } from "vitest";

const { and, eq, filter, flatMap, get, gt, map, orElse, query, queryStream, range, read } = Q;

declare const provider: Eip1193Provider;
declare const address: string;
declare const holders: `0x${string}`[];

const abi = Abi.from([
  "function count() view returns (uint256)",
  "function pairAt(uint256) view returns (address)",
  "function reserves() view returns (uint112 a, uint112 b, uint32 time)",
  "function symbol() view returns (string)",
  "function find(string) view returns (address)",
  "function orders() view returns ((address maker, uint8[] legs)[])",
  "function quote((address token, uint24 fee), address[] path) view returns (int24)",
  "function rank(address) view returns (uint8)",
  "function rank(bool) view returns (string)",
]);

const count = read({ address, abi, functionName: "count" });
const reserves = read({ address, abi, functionName: "reserves" });
const orders = read({ address, abi, functionName: "orders" });
const symbol = read({ address, abi, functionName: "symbol" });
const pair = read({ address, abi, functionName: "pairAt", args: [count] });

const pools = map(range(count), (i) => {
  const pair = read({ address, abi, functionName: "pairAt", args: [i] });
  return {
    pair,
    reserve: get(read({ address: pair, abi, functionName: "reserves" }), 0),
    symbol: orElse(read({ address: pair, abi, functionName: "symbol" }), null),
  };
});
type Pool = { pair: Address; reserve: bigint; symbol: string | null };
const funded = filter(pools, ({ reserve }) => gt(reserve, 0n));
expectTypeOf(await query(provider, funded)).toEqualTypeOf<Pool[]>();
for await (const row of queryStream(provider, funded)) expectTypeOf(row).toEqualTypeOf<Pool>();

// Parts, by index and by name.
const [first, legs] = [get(orders, 0), flatMap(orders, (order) => get(order, "legs"))];
expectTypeOf(
  await query(provider, [get(reserves, "time"), get(first, 0), get(first, "maker"), legs]),
).toEqualTypeOf<[number, Address, Address, number[]]>();
expectTypeOf(await query(provider, { reserves, count: orElse(count, 0n) })).toEqualTypeOf<{
  reserves: [bigint, bigint, number];
  count: bigint;
}>();

// JavaScript's own arrays.
const owned = map(holders, (holder) => ({
  holder,
  level: read({ address, abi, functionName: "rank", args: [holder] }),
}));
expectTypeOf(await query(provider, owned)).toEqualTypeOf<
  { holder: `0x${string}`; level: number }[]
>();
declare const wallets: { name: string; tokens: string[] }[];
const held = flatMap(wallets, ({ name, tokens }) => map(tokens, (one) => [name, Q.hasCode(one)]));
expectTypeOf(await query(provider, held)).toEqualTypeOf<[string, boolean][]>();
expectTypeOf(
  await query(
    provider,
    filter(wallets, ({ name }) => eq(name, symbol)),
  ),
).toEqualTypeOf<typeof wallets>();
expectTypeOf(await query(provider, map([pair, pair], Q.nativeBalance))).toEqualTypeOf<bigint[]>();
expectTypeOf(
  await query(
    provider,
    map(orElse(orders, []), (order) => get(order, "maker")),
  ),
).toEqualTypeOf<Address[]>();

declare const texts: string[];
map(texts, (text) => read({ address: text, abi, functionName: "rank", args: [text] }));

// Pending values inside arguments, and overloads.
const args = [{ token: pair, fee: count }, [pair, "0x00"]] as const;
expectTypeOf(
  await query(provider, read({ address, abi, functionName: "quote", args })),
).toBeNumber();
const byFlag = read({ address, abi, functionName: "rank", args: [eq(count, 1)] });
expectTypeOf(await query(provider, byFlag)).toBeString();

// An ABI that is not known to the compiler checks nothing.
const unknownAbi: Abi.Abi = abi;
const loose = read({ address, abi: unknownAbi, functionName: "any", args: [count] });
expectTypeOf(await query(provider, get(loose, "part"))).toBeUnknown();

// @ts-expect-error: no such function
read({ address, abi, functionName: "missing" });
// @ts-expect-error: the argument is missing
read({ address, abi, functionName: "pairAt" });
// @ts-expect-error: an address is not an integer
read({ address, abi, functionName: "pairAt", args: [pair] });
// @ts-expect-error: this text is not hex
read({ address, abi, functionName: "rank", args: ["vitalik.eth"] });
// @ts-expect-error: an integer is not an address
read({ address: count, abi, functionName: "count" });
read({ address, abi, functionName: "find", args: [symbol] });
// @ts-expect-error: it may be null
read({ address, abi, functionName: "pairAt", args: [orElse(count, null)] });
// @ts-expect-error: there are three outputs
get(reserves, 3);
// @ts-expect-error: no such name
get(reserves, "c");
// @ts-expect-error: an array has no names
get(orders, "maker");
// @ts-expect-error: a list is only looped over
get(pools, 0);
// @ts-expect-error: the value is pending
count + 1n;
// @ts-expect-error: an address is not an integer
gt(count, pair);
// @ts-expect-error: an integer is not a condition
and(count);
// @ts-expect-error: this test is made in JavaScript, once
filter(pools, ({ symbol }) => symbol !== null);
// @ts-expect-error: an integer is not a list
map(count, (one) => one);

// Computing.
const change = Q.sub(Q.cast(count, "int256"), get(reserves, "time"));
expectTypeOf(await query(provider, [change, Q.length(pools), Q.sum([count, 1])])).toEqualTypeOf<
  [bigint, bigint, bigint]
>();
const word = Q.storage(pair, Q.keccak(Q.encode(["address", "uint256"], [pair, count])));
expectTypeOf(await query(provider, [Q.cast(word, "address"), Q.cast(word, "uint8")])).toEqualTypeOf<
  [Address, number]
>();
const answer = Q.decode(["string", "uint8"], get(Q.rawCall(pair, "0x"), "data"));
expectTypeOf(await query(provider, get(answer, 0))).toEqualTypeOf<string>();
expectTypeOf(await query(provider, Q.cond(gt(count, 0), symbol, null))).toEqualTypeOf<
  string | null
>();
expectTypeOf(await query(provider, get(holders, count))).toEqualTypeOf<`0x${string}`>();
// @ts-expect-error: a string is no integer
Q.add(symbol, 1);
// @ts-expect-error: an integer is no address
Q.encode(["address"], [count]);
// @ts-expect-error: these rows are no integers
Q.sum(pools);

// The types of a helper's parameters will do as arguments.
export const slotOf = (holder: Q.AddressValue, slot: Q.Integer) => [
  Q.encode(["address", "uint256"], [holder, slot]),
  read({ address, abi, functionName: "quote", args: [{ token: holder, fee: slot }, [holder]] }),
  read({ address, abi, functionName: "pairAt", args: [slot] }),
];

// Lists as arguments, and state.
read({
  address,
  abi,
  functionName: "quote",
  args: [{ token: pair, fee: count }, map(range(2), () => pair)],
});
const richest = Q.take(
  Q.top(pools, 5, ({ reserve }) => reserve),
  count,
);
expectTypeOf(await query(provider, richest)).toEqualTypeOf<Pool[]>();
const stats = Q.reduce(
  pools,
  ({ most, any }, { reserve }) => ({ most: Q.max(most, reserve), any: Q.or(any, gt(reserve, 0)) }),
  { most: 0, any: false },
);
expectTypeOf(await query(provider, stats)).toEqualTypeOf<{ most: bigint; any: boolean }>();
const linked = Q.walk(pair, {
  next: (at) => read({ address: at, abi, functionName: "pairAt", args: [0n] }),
  until: (at) => eq(at, address),
});
expectTypeOf(await query(provider, linked)).toEqualTypeOf<Address[]>();
const fromText = Q.walk("0x0000000000000000000000000000000000000001", {
  next: (at) => read({ address: at, abi, functionName: "pairAt", args: [0n] }),
  until: (at) => gt(read({ address, abi, functionName: "rank", args: [at] }), 0),
});
map(fromText, Q.nativeBalance);
// @ts-expect-error: the next state lacks a part
Q.reduce(pools, ({ a }) => ({ a }), { a: 0, b: 0 });

// Simulations.
const simulated = Q.after(
  [
    { address, abi, functionName: "count", value: 1n },
    { address, abi, functionName: "pairAt", args: [count] },
  ],
  ([total, last]) => ({ total, last, symbol }),
);
expectTypeOf(await query(provider, simulated)).toEqualTypeOf<{
  total: bigint;
  last: Address;
  symbol: string;
}>();
expectTypeOf(
  await query(provider, Q.simulate({ address, abi, functionName: "count" })),
).toEqualTypeOf<bigint>();
// @ts-expect-error: an address is not an integer
Q.after([{ address, abi, functionName: "pairAt", args: [pair] }], () => 1);
