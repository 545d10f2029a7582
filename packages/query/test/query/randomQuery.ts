// Random queries, each beside the plain async code that it stands for. That code makes one
// `eth_call` a read, and shares only the ABI codec with queries.

import { decodeOutput, encodeCall, readOutputOption } from "@ethin/call";
import * as Q from "@ethin/query";
import {
  encodeAbiParameters,
  encodePacked,
  keccak256,
  parseAbiParameters,
  toFunctionSelector,
} from "viem";
import { BUILDERS, exact, INTEGER_OPERATIONS } from "./exact.js";
import { abi, call } from "./support.js";

const FILLER = toFunctionSelector("filler(uint256)");

export class ExpectedFailure extends Error {}

export function createOracle(node) {
  const answers = new Map();
  const ask = (...request) => {
    const key = JSON.stringify(request);
    if (!answers.has(key)) answers.set(key, node.rpc(...request, "latest"));
    return answers.get(key);
  };
  return {
    ask,
    header: () => node.rpc("eth_getBlockByNumber", "latest", false),
    chainId: () => node.rpc("eth_chainId"),
    async call(address, functionName, ...args) {
      try {
        const { item, callData } = encodeCall({ address, abi, functionName, args });
        const to = `${address}`;
        const data = await ask("eth_call", {
          to,
          data: `0x${Buffer.from(callData).toString("hex")}`,
        });
        if (!item.outputs.length && (await ask("eth_getCode", to)) === "0x") throw new Error();
        return decodeOutput(item, data, readOutputOption({}));
      } catch (cause) {
        throw new ExpectedFailure(functionName, { cause });
      }
    },
  };
}

/**
 * An expression is `{ build, run }`. Both take the rows in scope: `build` as pending values, and
 * `run` as functions, since a read that nothing uses must not fail the query.
 */
export function randomQuery(random, oracle, { calm, mild, wild }) {
  const pick = (...options) => options[random.int(options.length)];
  const constant = (value) => ({ build: () => value, run: async () => value });
  const apply = (build, run, ...parts) => ({
    build: (scope) => build(...parts.map((part) => part.build(scope))),
    async run(scope) {
      const values = [];
      for (const part of parts) values.push(await part.run(scope));
      return run(...values);
    },
  });
  const lazily = (build, run, ...parts) => ({
    build: apply(build, run, ...parts).build,
    run: (scope) => run(...parts.map((part) => () => part.run(scope))),
  });
  const rethrowBugs = (error) => {
    if (!(error instanceof ExpectedFailure)) throw error;
  };
  const orElse = (value, fallback) =>
    lazily(Q.orElse, (a, b) => a().catch((error) => rethrowBugs(error) ?? b()), value, fallback);
  const get = (value, key, oracleKey = key) =>
    apply(
      (whole) => Q.get(whole, key),
      (whole) => whole[oracleKey],
      value,
    );
  const row = (i) => ({ build: (scope) => scope[i], run: (scope) => scope[i]() });

  const fail = (what) => {
    throw new ExpectedFailure(what);
  };
  const cast = (value, type, wrap) =>
    apply(
      (a) => Q.cast(a, type),
      (a) => wrap(BigInt(a)),
      value,
    );
  const asSigned = (value) => cast(value, "int256", (a) => BigInt.asIntN(256, a));
  const asUnsigned = (value) => cast(value, "uint256", (a) => BigInt.asUintN(256, a));
  /** Keeps an integer small enough to be the length of a list. */
  const small = (value) =>
    apply(
      (a) => Q.mod(a, 7),
      (a) => a % 7n,
      value,
    );
  const collect = async (rows) => {
    const values = [];
    for await (const value of rows) values.push(await value());
    return values;
  };
  const given = (value) => async () => value;

  /**
   * `kinds` says what each row in scope is: an integer, an entry, or what a simulation has made of the
   * counter. `depth` is what is left.
   */
  function generators(kinds, depth) {
    const inner = (...more) => generators([...kinds, ...more], depth - 1);
    const counterAt = kinds.lastIndexOf("counter");
    const reading = (name) =>
      apply(
        (address, key) => call(address, name, key),
        (address, key) => oracle.call(address, name, key),
        inner().address(),
        // A known key must fit; a pending one that does not fit fails its read.
        inner().integer(true),
      );
    const covered = (value, fallback) => (random.int(4) > 0 ? orElse(value, fallback()) : value);
    const rows = kinds.map((kind, i) => (kind === "entry" ? get(row(i), "size") : row(i)));

    function integer(isKey = false) {
      if (depth <= 0 || random.int(3) === 0) {
        const low = isKey ? 0 : -2;
        return rows.length && random.int(5) ? pick(...rows) : constant(BigInt(low + random.int(7)));
      }
      const value = pick(
        () => small(pick(calculation, calculation, folded, hashed, fact, simulated)()),
        () => small(pick(calculation, folded)()),
        () =>
          lazily(
            Q.cond,
            async (c, a, b) => ((await c()) ? a() : b()),
            inner().condition(),
            inner().integer(isKey),
            inner().integer(isKey),
          ),
        () => reading("small"),
        () => reading("signed"),
        () => get(reading("pair"), "amount", 0),
        () => apply(Q.get, at, reading("numbers"), inner().integer(true)),
      )();
      return covered(value, () => inner().integer(isKey));
    }
    function calculation() {
      const [name, compute] = pick(...Object.entries(INTEGER_OPERATIONS));
      const isSigned = random.int(2) === 0;
      const operand = () =>
        random.int(4) ? inner().integer() : covered(reading("wide"), () => constant(1n));
      const operands = Array.from({ length: compute.length }, () =>
        (isSigned ? asSigned : asUnsigned)(operand()),
      );
      const build = BUILDERS[name];
      return apply(build, (...all) => exact(compute(...all), isSigned) ?? fail(name), ...operands);
    }
    function folded() {
      const from = inner().source();
      const numbers = () => mapped("integer");
      return pick(
        () => ({
          build: (scope) => Q.length(from.build(scope)),
          async run(scope) {
            let rows = 0n;
            for await (const _ of from.rows(scope)) rows++;
            return rows;
          },
        }),
        () => apply(Q.sum, (all) => all.reduce((sum, one) => sum + BigInt(one), 0n), numbers()),
        () => reduced(from),
      )();
    }
    /** Its state has two parts that swap places, and one of them may turn negative. */
    function reduced(from) {
      const step = asSigned(inner("integer", from.kind).integer());
      return {
        build(scope) {
          const toNext = ({ a, b }, one) => ({ a: b, b: Q.add(a, step.build([...scope, b, one])) });
          const { a, b } = Q.reduce(from.build(scope), toNext, { a: 1, b: 2n });
          return Q.add(a, b);
        },
        async run(scope) {
          let [a, b] = [1n, 2n];
          for await (const one of from.rows(scope))
            [a, b] = [b, a + (await step.run([...scope, given(b), one]))];
          return a + b;
        },
      };
    }
    function bytes() {
      const [label, numbers] = [reading("label"), reading("numbers")];
      const number = cast(inner().integer(), "int16", (a) => Number(BigInt.asIntN(16, a)));
      const types = ["int16", "string", "uint16[]"];
      const parameters = parseAbiParameters(types.join());
      return pick(
        () =>
          apply(
            (...all) => Q.encode(types, all),
            (...all) => encodeAbiParameters(parameters, all),
            number,
            label,
            numbers,
          ),
        () =>
          apply(
            (...all) => Q.encodePacked(types, all),
            (...all) => encodePacked(types, all),
            number,
            label,
            numbers,
          ),
      )();
    }
    function hashed() {
      const mirrored = () =>
        apply(
          (data) => call(calm, "mirror", data),
          (data) => data,
          bytes(),
        );
      const decoded = () =>
        apply(
          (a) => Q.get(Q.decode(["int256"], Q.encode(["int256"], [a])), 0),
          (a) => a,
          asSigned(inner().integer()),
        );
      if (random.int(3) === 0) return decoded();
      return asUnsigned(apply(Q.keccak, keccak256, pick(bytes, mirrored)()));
    }
    function fact() {
      const ask = async (...request) => BigInt(await oracle.ask(...request));
      const slot = asUnsigned(inner().integer());
      const facts = [
        () => apply(Q.blockNumber, async () => BigInt((await oracle.header()).number)),
        () => apply(Q.blockTimestamp, async () => BigInt((await oracle.header()).timestamp)),
        () => apply(Q.chainId, async () => BigInt(await oracle.chainId())),
        () =>
          asUnsigned(
            apply(
              Q.codeHash,
              async (a) => keccak256(await oracle.ask("eth_getCode", a)),
              constant(pick(calm, wild)),
            ),
          ),
        () =>
          apply(
            (key) =>
              Q.length(
                Q.get(
                  Q.rawCall(calm, Q.encodePacked(["bytes4", "uint256"], [FILLER, key])),
                  "data",
                ),
              ),
            (key) => 64n + 32n * ((key + 31n) / 32n),
            small(slot),
          ),
      ];
      const stored = () =>
        asUnsigned(
          apply(
            Q.storage,
            (a, at) => ask("eth_getStorageAt", `${a}`, `0x${at.toString(16).padStart(64, "0")}`),
            address(),
            slot,
          ),
        );
      return pick(...facts, ...(counterAt < 0 ? [stored, stored] : []))();
    }
    /** Reads the counter, which is 0 on the chain, or raises it and goes on in that world. */
    function simulated() {
      const counter = async (scope) => (counterAt < 0 ? 0n : scope[counterAt]());
      const amount = cast(inner().integer(), "uint8", (a) => BigInt.asUintN(8, a));
      const raise = (scope) => ({
        address: calm,
        abi,
        functionName: "raise",
        args: [amount.build(scope)],
      });
      const raised = async (scope) => {
        const by = await amount.run(scope);
        return by === 13n ? fail("raise") : (await counter(scope)) + by;
      };
      const body = inner("counter").integer();
      const reading = { build: () => call(calm, "counter"), run: counter };
      return pick(
        reading,
        { build: (scope) => Q.simulate(raise(scope)), run: raised },
        {
          build: (scope) =>
            Q.after([raise(scope)], ([now]) =>
              Q.add(call(calm, "counter"), asSigned(body).build([...scope, now])),
            ),
          async run(scope) {
            const now = await raised(scope);
            return now + (await asSigned(body).run([...scope, given(now)]));
          },
        },
      );
    }
    function at(list, index) {
      if (list[Number(index)] === undefined) throw new ExpectedFailure("an index");
      return list[Number(index)];
    }
    function address() {
      const some = () => constant(pick(calm, mild, mild, wild));
      return depth <= 0 || random.int(3) ? some() : covered(reading("peer"), some);
    }
    function condition() {
      const compare = (build, run) => apply(build, run, integer(), integer());
      const join = (build, run) => lazily(build, run, inner().condition(), inner().condition());
      const simple = [
        () => compare(Q.eq, (a, b) => BigInt(a) === BigInt(b)),
        () => compare(Q.lt, (a, b) => a < b),
        () =>
          pick(
            () => compare(Q.gte, (a, b) => a >= b),
            () => compare(Q.lte, (a, b) => a <= b),
          )(),
      ];
      if (depth <= 0) return pick(...simple)();
      const label = () => orElse(reading("label"), constant(null));
      return pick(
        ...simple,
        () => apply(Q.gt, (a, b) => a > b, covered(reading("wide"), integer), integer()),
        () => apply(Q.eq, (a, b) => a === b, label(), constant(pick("a", "β", null))),
        () => covered(get(reading("pair"), 1), inner().condition),
        () =>
          apply(
            Q.hasCode,
            async (a) => (await oracle.ask("eth_getCode", `${a}`)) !== "0x",
            address(),
          ),
        () => apply(Q.not, (a) => !a, inner().condition()),
        () => join(Q.and, async (a, b) => (await a()) && b()),
        () => join(Q.or, async (a, b) => (await a()) || b()),
      )();
    }

    /** Its `rows` yields a function for each row, and `kind` says what they give. */
    function list(kind, buildList, rows) {
      return { kind, build: buildList, rows, run: (scope) => collect(rows(scope)) };
    }
    const ofArray = (kind, array) =>
      list(kind, array.build, async function* (scope) {
        for (const value of await array.run(scope)) yield async () => value;
      });
    const between = (from, to) =>
      Array.from({ length: Number(to) - Number(from) }, (_, i) => BigInt(from) + BigInt(i));

    function source() {
      const given = () => Array.from({ length: random.int(12) }, () => BigInt(random.int(30)));
      const simple = [
        () => ofArray("integer", constant(given())),
        () =>
          ofArray(
            "integer",
            apply(Q.range, (to) => between(0, to), integer()),
          ),
        () => ofArray("integer", apply(Q.range, between, integer(), integer())),
      ];
      if (depth <= 0) return pick(...simple)();
      return pick(
        ...simple,
        () =>
          ofArray(
            "integer",
            covered(reading("numbers"), () => constant([1, 2])),
          ),
        () =>
          ofArray(
            "entry",
            covered(reading("entries"), () => constant([])),
          ),
        () => {
          const arrays = [given(), [], given(), given()];
          return ofArray("integer", {
            build: () => Q.flatMap(arrays, (one) => one),
            run: () => arrays.flat(),
          });
        },
        () => {
          const parts = [integer(true), reading("small")];
          const each = (scope) => parts.map((part) => () => part.run(scope));
          return list("integer", (scope) => parts.map((part) => part.build(scope)), each);
        },
        () => ofArray("integer", orElse(mapped("integer"), constant([3n]))),
        () => mapped("integer"),
        filtered,
        flattened,
        taken,
        taken,
        ranked,
        walked,
        () =>
          ofArray(
            "integer",
            apply(
              Q.setBits,
              setBits,
              cast(inner().integer(), "uint8", (a) => BigInt.asUintN(8, a)),
            ),
          ),
      )();
    }
    const setBits = (word) => between(0, 8).filter((bit) => (word >> bit) & 1n);
    function taken() {
      const [from, most] = [inner().source(), small(asUnsigned(inner().integer()))];
      const isPlain = random.int(2) === 0;
      const kept = isPlain ? filtered(from) : flattened(from);
      return list(
        kept.kind,
        (scope) => Q.take(kept.build(scope), most.build(scope)),
        async function* (scope) {
          let left = await most.run(scope);
          if (left === 0n) return;
          for await (const one of kept.rows(scope)) {
            yield one;
            if (--left === 0n) return;
          }
        },
      );
    }
    function ranked() {
      const [from, k] = [inner().source(), 1 + random.int(4)];
      const key = asSigned(inner(from.kind).integer());
      const buildList = (scope) => Q.top(from.build(scope), k, (one) => key.build([...scope, one]));
      return list(from.kind, buildList, async function* (scope) {
        const all = [];
        for await (const one of from.rows(scope))
          all.push({ one, key: await key.run([...scope, one]) });
        yield* all
          .sort((a, b) => Number(b.key - a.key))
          .slice(0, k)
          .map(({ one }) => one);
      });
    }
    function walked() {
      const [first, limit] = [asSigned(inner().integer()), 3 + random.int(6)];
      const [step, end] = [asSigned(inner("integer").integer()), BigInt(random.int(9))];
      const buildList = (scope) =>
        Q.walk(first.build(scope), {
          next: (at) => Q.add(Q.add(at, 1), Q.abs(step.build([...scope, at]))),
          until: (at) => Q.gt(at, end),
          limit,
        });
      return list("integer", buildList, async function* (scope) {
        for (let [at, rows] = [await first.run(scope), 0]; at <= end; rows++) {
          if (rows === limit) fail("walk");
          yield given(at);
          at += 1n + INTEGER_OPERATIONS.abs(await step.run([...scope, given(at)]));
        }
      });
    }
    function combine(build, from, body, kind, expand) {
      const buildList = (scope) => build(from.build(scope), (one) => body.build([...scope, one]));
      return list(kind, buildList, async function* (scope) {
        for await (const one of from.rows(scope)) yield* expand([...scope, one], one);
      });
    }
    function mapped(kind, from = inner().source()) {
      const body = inner(from.kind)[kind](true);
      return combine(Q.map, from, body, kind, (scope) => [() => body.run(scope)]);
    }
    function filtered(from = inner().source()) {
      const test = inner(from.kind).condition();
      return combine(Q.filter, from, test, from.kind, async function* (scope, one) {
        if (await test.run(scope)) yield one;
      });
    }
    function flattened(from = inner().source()) {
      const body = inner(from.kind).source();
      return combine(Q.flatMap, from, body, body.kind, body.rows);
    }
    /** Two lists that come from one. */
    function views() {
      const from = inner().source();
      const shared = { ...from, build: () => shared.built };
      const both = (...lists) => lists;
      const total = apply(
        Q.sum,
        (all) => all.reduce((sum, one) => sum + BigInt(one), 0n),
        mapped("integer", shared),
      );
      const lists = apply(both, both, mapped("value", shared), filtered(shared), total);
      function build(scope) {
        shared.built = from.build(scope);
        return lists.build(scope);
      }
      return { build, run: lists.run };
    }

    function value() {
      if (depth <= 0) return integer();
      const names = ["label", "pair", "entries", "wide", "peer", "ping"];
      return pick(
        integer,
        condition,
        () => covered(reading(pick(...names)), () => constant(null)),
        () =>
          apply(
            Q.nativeBalance,
            async (a) => BigInt(await oracle.ask("eth_getBalance", `${a}`)),
            address(),
          ),
        () => covered(record(), inner().value),
        () => covered(pick(calculation, folded, bytes, simulated)(), () => constant(null)),
        () => mapped("value"),
        source,
        views,
      )();
    }
    const record = () =>
      apply(
        (a, b) => ({ a, b: [b] }),
        (a, b) => ({ a, b: [b] }),
        inner().value(),
        inner().value(),
      );

    return { integer, address, condition, source, value, record, mapped, views };
  }

  const top = generators([], 4);
  return pick(
    top.record,
    top.source,
    top.views,
    () => top.mapped("record"),
    () => top.mapped("value"),
  )();
}
