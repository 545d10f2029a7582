import * as Q from "@ethin/query";
import { erc20Abi as abi, parseAbi } from "viem";
import { expect, it } from "vitest";

const [A, B] = ["1", "2"].map((digit) => `0x${digit.repeat(40)}`);
const balance = (address, holder) =>
  Q.read({ address, abi, functionName: "balanceOf", args: [holder] });
const readOf = (signature, ...args) =>
  Q.read({ address: A, abi: parseAbi([`function f${signature}`]), functionName: "f", args });
const transfer = (amount) => ({ address: A, abi, functionName: "transfer", args: [B, amount] });
const count = () => balance(A, B);
const pairs = (pick) => Q.flatMap(Q.range(count()), (i) => Q.map(Q.range(9), (j) => pick(i, j)));

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
const secrets = [new Secret(1), new Secret(2)];

const given = [1, 1n, "1", "1n", 0, -0, null, undefined, "null", true, Symbol(), Symbol(), count];

/** No two of them give the same value on every chain. */
const builders = [
  ...given.map((value) => () => ({ value })),
  () => ({}),
  () => [],
  () => ["a,b"],
  () => ["a", "b"],
  () => ({ a: 1, b: 2 }),
  () => ({ b: 2, a: 1 }),
  ...[1, 2].flatMap((n) => [
    () => Uint8Array.of(n),
    () => new Date(n),
    () => new Set([n]),
    () => new Map([[n, n]]),
    () => secrets[n - 1],
    () => Q.add(count(), n),
    () => Q.sub(count(), n),
    () => Q.take(Q.map([A, B, A], Q.nativeBalance), n),
    () => Q.top(Q.range(count()), n, (i) => Q.mod(i, 7)),
    () => Q.reduce(Q.range(count()), (total, i) => Q.add(total, i), BigInt(n)),
    () => Q.after([transfer(BigInt(n))], count),
    () => Q.orElse(count(), n),
    () => Q.map([{ holder: A, n }], (row) => [Q.nativeBalance(row.holder), row]),
    () => Q.filter([{ holder: A, n }], (row) => Q.hasCode(row.holder)),
    () => Q.map([{ a: { n } }], (row) => Q.add(count(), Q.get(row.a, "n"))),
    () => Q.map(Array(n).fill({ a: 1 }), count),
    () => Q.get([{ n: 0 }, { n }], count()),
    () => Q.walk(count(), { next: (x) => Q.div(x, 2), until: (x) => Q.eq(x, 0), limit: n }),
    () => Q.cond(Q.hasCode(A), n, 0),
    () => Q.cond(Q.hasCode(A), BigInt(n), 0),
    () => Q.cond(Q.hasCode(A), `${n}`, 0),
    () => Q.cast(count(), `uint${8 * n}`),
    () => Q.rawCall(A, `0x0${n}`),
    () => Q.simulate({ ...transfer(1n), value: BigInt(n) }),
    () => Q.after([transfer(5n)], () => Q.after([transfer(BigInt(n))], count)),
    () => Q.decode([`uint${8 * n}`], Q.rawCall(A, "0x").data),
    () => Q.decode([`(uint8 a${n})`], Q.rawCall(A, "0x").data),
    () => Q.encode(["string", "uint256[]"], [`${n}`, Q.range(count())]),
    () => Q.encode(["string[]"], [Q.map(Q.range(n), () => readOf("() returns (string)"))]),
    () => Q.encodePacked(["uint256[]"], [Q.range(Q.add(count(), n))]),
    () => Q.keccak(Q.storage(A, n)),
    () => Q.top([{ n }, { n: 3 }], 1, (row) => Q.add(count(), row.n)),
    () => readOf(`(uint${8 * n}[]) returns (bool)`, readOf("() returns (uint8[])")),
    () => readOf(`((string,uint8)[${n}]) returns (bool)`, Array(n).fill(["a", count()])),
    () => Q.storage(A, n),
    () => Q.get(readOf("() returns (uint8,uint8,uint8)"), n),
    () => Q.map([{ holder: A, n }], (row) => [Q.nativeBalance(row.holder), row.n]),
  ]),
  count,
  () => balance(B, A),
  () => Q.map([A, B], Q.nativeBalance),
  () => Q.map([B, A], Q.nativeBalance),
  () => Q.filter([A, B], Q.hasCode),
  () => Q.sum(Q.map([A, B], Q.nativeBalance)),
  () => pairs((i) => i),
  () => pairs((_, j) => j),
  () => pairs((i, j) => [i, j]),
  () => pairs((i, j) => [j, i]),
  () => readOf("() returns ((uint8 a))"),
  () => readOf("() returns ((uint8 b))"),
  () => readOf("() returns ((int8 b))"),
  () => readOf("(string,uint256[]) returns (bool)", "text", Q.range(count())),
  () => Q.encode(["uint256"], [count()]),
  () => Q.encode(["uint128"], [count()]),
  () => Q.encodePacked(["uint128"], [count()]),
  () => Q.keccak(Q.encodePacked(["uint128"], [count()])),
  () => Q.mulDiv(count(), 3, 7),
  () => Q.setBits(count()),
  () => Q.mulDiv(count(), 3, 7, "up"),
  ...[Q.div, Q.mod, Q.mul, Q.pow, Q.min, Q.max, Q.shl, Q.shr, Q.bitAnd, Q.bitOr, Q.bitXor]
    .concat(Q.eq, Q.lt, Q.lte, Q.gt, Q.gte)
    .map((operation) => () => operation(count(), 2)),
  ...[Q.and, Q.or].map((join) => () => join(Q.hasCode(A), Q.hasCode(B))),
  ...[Q.hasCode, Q.codeHash, Q.nativeBalance].map((property) => () => property(A)),
  () => Q.not(Q.hasCode(A)),
  () => Q.abs(readOf("() returns (int8)")),
  () => Q.length(Q.filter([A, B], Q.hasCode)),
  Q.chainId,
  Q.blockNumber,
  Q.blockTimestamp,
];

it("gives a query that is built again the same key", () => {
  for (const build of builders) expect(Q.queryKey(build()), `${build}`).toBe(Q.queryKey(build()));
});

it("gives different queries different keys", () => {
  const seen = new Map();
  for (const build of builders) {
    const key = Q.queryKey(build());
    expect(seen.get(key), `${build}`).toBeUndefined();
    seen.set(key, build);
  }
});

it("ignores the fields of given rows that the query does not use", () => {
  const build = (label) =>
    Q.map([{ holder: A, label, onClick() {} }], (row) => Q.nativeBalance(row.holder));
  expect(Q.queryKey(build("a"))).toBe(Q.queryKey(build("b")));
});

it("writes equal objects once, whether they are shared or not", () => {
  const key = Q.queryKey([abi, abi]);
  expect(Q.queryKey([abi, structuredClone(abi)])).toBe(key);
  expect(key.length).toBeLessThan(Q.queryKey([abi]).length + 10);
});

it("refuses a cycle and a promise", () => {
  const cycle = {};
  cycle.next = cycle;
  expect(() => Q.queryKey(cycle)).toThrow(Q.InvalidQueryError);
  expect(() => Q.queryKey([Promise.resolve()])).toThrow(Q.InvalidQueryError);
});
