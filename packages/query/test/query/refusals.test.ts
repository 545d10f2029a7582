import { inspect } from "node:util";
import { from } from "@ethin/abi";
import * as Q from "@ethin/query";
import { expect, it } from "vitest";

const { and, eq, filter, flatMap, get, gt, map, orElse, query, queryStream, range } = Q;

const address = "0x000000000000000000000000000000000000dEaD";
const abi = from([
  "function count() view returns (uint256)",
  "function name() view returns (string)",
  "function pair() view returns (address left, bool right)",
  "function at(uint8 index) view returns (address)",
  "function find(string key) view returns (address)",
  "function move((int8 x, int8 y) to) view returns (bool)",
  "function rank(address) view returns (uint8)",
  "function rank(bytes32) view returns (bool)",
  "function none() view returns (uint8[0])",
]);
const call = (functionName, ...args) => Q.read({ address, abi, functionName, args });
const [count, name, pair] = [call("count"), call("name"), call("pair")];

const silent = { request: () => expect.unreachable("Nothing may be sent.") };
const nested = (depth, wrap, value = count) =>
  depth > 0 ? nested(depth - 1, wrap, wrap(value)) : value;

const nestedCallbacks = (depth) =>
  depth > 0 ? map(range(2), () => nestedCallbacks(depth - 1)) : count;

it.each([
  () => count + 1n,
  () => `${count}`,
  () => count > 0n,
  () => Number(count),
  () => count.toString(),
  () => JSON.stringify({ count }),
  () => [...pair],
  () => pair[0],
  () => pair.left,
  () => name.length,
  () => range(count).map((i) => i),
  () => map([1n], (one) => one * 2n),
])("%s says that the value is pending", (use) => {
  expect(use).toThrow(Q.InvalidQueryError);
  expect(use).toThrow("This value is pending");
});

it.each([
  [() => filter([1n], (one) => one !== 0n), "Use eq, not or and"],
  [() => filter([1n], () => count), "Expected bool as a condition, got a pending uint256"],
  [() => map([1n], async () => count), "async callback"],
  [() => map([1n], () => new Map([[1, count]])), "Only plain objects and arrays"],
  [() => map([1n], () => Object.assign(new Date(), { count })), "Only plain objects and arrays"],
  [() => map(count, () => 1), "Expected an array or a list, got a pending uint256"],
  [() => flatMap([1n], (one) => one), "Expected an array or a list"],
  [() => range(name), "as a bound of range, got a pending string"],
  [() => range(1.5), "as a bound of range, got 1.5"],
  [() => get(pair, 2), "Cannot get 2 from a pending (address,bool)"],
  [() => get(pair, "middle"), 'Cannot get "middle"'],
  [() => get(count, 0), "Cannot get 0 from a pending uint256"],
  [() => eq(count, get(pair, 0)), "got a pending address"],
  [() => eq(pair, pair), "a single value"],
  [() => eq(name, name), "text of your own"],
  [() => gt(name, "a"), "an integer or an address"],
  [() => gt(orElse(count, null), 0n), "got null"],
  [() => and(count), "as a condition"],
  [() => Q.nativeBalance("0x12"), 'as the address, got "0x12"'],
  [() => Q.hasCode(count), "Expected address as the address, got a pending uint256"],
  [() => map([address, "vitalik.eth"], Q.hasCode), 'got "vitalik.eth" at index 1 of the array'],
  [
    () => map([1, 256], (i) => call("at", i)),
    "fits uint8 as argument index of at, got 256 at index 1",
  ],
  [() => call("at", get(pair, 0)), "Expected uint8 as argument index of at, got a pending address"],
  [() => call("at", count, count), "Expected (uint8) as the arguments of at"],
  [() => call("move", { x: count, z: count }), 'Cannot get "y"'],
  [
    () =>
      map(
        [
          [1, 2],
          [1, 2, 3],
        ],
        (to) => call("move", to),
      ),
    "Expected (int8,int8) as argument to",
  ],
  [() => call("find", count), "Expected string as argument key of find, got a pending uint256"],
  [() => Q.add(name, 1), "as an operand of add, got a pending string"],
  [() => Q.mul(count, 0.5), "as an operand of mul, got 0.5"],
  [() => Q.add(orElse(count, null), 1), "as an operand of add, got null"],
  [() => Q.mulDiv(count, 1, 2, "nearest"), '"down" or "up"'],
  [() => Q.bitAnd(count, "0xff"), "as an operand of bitAnd"],
  [() => Q.setBits(-1), "as a word, got -1"],
  [() => Q.cast(get(pair, "right"), "uint8"), "Cannot cast a pending bool to uint8"],
  [() => Q.cast(count, "string"), "Cannot cast a pending uint256 to string"],
  [() => Q.cast(pair, "uint8"), "a single value"],
  [() => Q.encode(["uint8"], [name]), "Expected uint8 as argument 0 of encode"],
  [() => Q.encode(["uint8"], [count, count]), "as the arguments of encode"],
  [() => Q.encodePacked(["(uint8)"], [[count]]), "no tuple"],
  [() => Q.decode(["uint8"], count), "as the data of decode"],
  [() => Q.keccak(count), "as the value of keccak"],
  [() => map(["abc", "0x12"], Q.keccak), "Some rows are text and some are hex"],
  [() => map(["0x12", "abc"], Q.keccak), "Some rows are text and some are hex"],
  [() => Q.sum([name]), "as a row of sum"],
  [() => Q.length(name), "Expected an array or a list"],
  [() => Q.take(range(3), -1), "as a number of rows, got -1"],
  [() => Q.top(range(3), count, (i) => i), "a known number from 0 to 10000"],
  [() => Q.top(range(3), 1, () => name), "as a key of top"],
  [() => Q.reduce(range(3), (_, i) => i, null), "a value that has a type as the state of reduce"],
  [() => Q.reduce(range(3), (state, i) => [...state, i], [0]), "An array cannot grow"],
  [() => Q.reduce(range(3), (state) => state, []), "at least one value"],
  [() => Q.walk(0, { next: (i) => i, until: (i) => i !== 5 }), "Use eq, not or and"],
  [() => Q.walk(0), "Expected a callback"],
  [() => Q.simulate(count), "What read gives is no call"],
  [() => Q.after([null], () => 1), "Expected a call"],
  [() => get(range(3), 0), "A list has no index"],
  [() => Q.reduce(range(3), () => name, 0n), "as the state of reduce"],
  [() => Q.reduce(range(3), () => ({ b: 1 }), { a: 0 }), 'Cannot get "a"'],
  [() => Q.reduce(range(3), (state) => state, range(2)), "a single value"],
  [() => Q.walk(0, { next: (i) => i, until: () => false, limit: -1 }), "the limit of walk"],
  [() => Q.walk(0, { next: (i) => i, until: (i) => i }), "as a condition"],
  [() => Q.storage(address, name), "as a slot"],
  [
    () => Q.after([{ address, abi, functionName: "count" }], () => Q.storage(address, 0)),
    "storage cannot be read inside after",
  ],
  [() => Q.after(range(2), () => 1), "a JavaScript array as the calls"],
  [() => nestedCallbacks(5000), "at most 256 operations deep"],
  [() => call(name), "a known name"],
  [() => call("none"), "no size"],
  [() => nested(300, (value) => call("rank", call("at", value))), "at most 256 operations deep"],
])("%s is refused", (build, message) => {
  expect(build).toThrow(Q.InvalidQueryError);
  expect(build).toThrow(message);
});

it("lets a pending value be awaited and printed", async () => {
  expect(await count).toBe(count);
  expect(count.constructor.name).toBe("Object");
  expect(() => inspect({ count })).not.toThrow();
});

it("destructures a field that the first element lacks, and the instances of a class", async () => {
  class Token {
    symbol = "DAI";
  }
  const rows = map([{}, { symbol: "MKR" }, new Token()], ({ symbol }) => symbol);
  expect(await query(silent, rows)).toEqual([undefined, "MKR", "DAI"]);
});

it("chooses an overload by the types of pending arguments", () => {
  expect(() => gt(call("rank", get(pair, "left")), 0)).not.toThrow();
  expect(() => map([`0x${"11".repeat(32)}`], (key) => and(call("rank", key)))).not.toThrow();
});

it("leaves known arguments and names to the codec, and refuses options that it would ignore", () => {
  expect(() => call("at", 256)).toThrow("fits uint8 at index in at(uint8)");
  expect(() => call("missing")).toThrow("the function missing");
  expect(() => Q.read({ address, abi, functionName: "count", account: address })).toThrow(
    "account",
  );
});

it.each([
  ["nine nested lists", () => nested(9, (value) => map(range(2), () => value)), "at most 8 deep"],
  [
    "500 different reads",
    () => Array.from({ length: 500 }, (_, i) => call("rank", `0x${`${i}`.padStart(40, "0")}`)),
    "too large",
  ],
  [
    "a result that doubles 40 times",
    () => nested(40, (value) => orElse([value, value], 0)),
    "too large",
  ],
  [
    "a row outside its callback",
    () => {
      const leaked = [];
      map(range(2), (i) => leaked.push(i));
      return leaked;
    },
    "outside its callback",
  ],
])("refuses %s before sending", async (_, build, message) => {
  await expect(async () => query(silent, build())).rejects.toMatchObject({
    name: "InvalidQueryError",
    message: expect.stringContaining(message),
  });
});

it("refuses bad options, and a stream of something else than a list", async () => {
  for (const option of [
    { concurrency: 0 },
    { maxGasPerCall: -1 },
    { gas: 1n },
    { stateOverride: [] },
  ]) {
    await expect(query(silent, count, option)).rejects.toThrow(Object.keys(option)[0]);
  }
  await expect(queryStream(silent, count).next()).rejects.toThrow("Expected an array or a list");
  await expect(query(silent, count, { signal: AbortSignal.abort("no") })).rejects.toBe("no");
});
