// Random queries, each beside the plain async code that it stands for. That code makes one
// `eth_call` a read, and shares only the ABI codec with queries.

import { decodeOutput, encodeCall, readOutputOption } from "@ethin/call";
import * as Q from "@ethin/query";
import { abi, call } from "./support.js";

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

  /** `kinds` says what each row in scope is: an integer or an entry. `depth` is what is left. */
  function generators(kinds, depth) {
    const inner = (kind) => generators(kind ? [...kinds, kind] : kinds, depth - 1);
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
        () => reading("small"),
        () => reading("signed"),
        () => get(reading("pair"), "amount", 0),
        () => apply(Q.get, at, reading("numbers"), inner().integer(true)),
      )();
      return covered(value, () => inner().integer(isKey));
    }
    function at(list, index) {
      if (list[Number(index)] === undefined) throw new ExpectedFailure("an index");
      return list[Number(index)];
    }
    function address() {
      const given = () => constant(pick(calm, mild, mild, wild));
      return depth <= 0 || random.int(3) ? given() : covered(reading("peer"), given);
    }
    function condition() {
      const compare = (build, run) => apply(build, run, integer(), integer());
      const join = (build, run) => lazily(build, run, inner().condition(), inner().condition());
      const simple = [
        () => compare(Q.eq, (a, b) => BigInt(a) === BigInt(b)),
        () => compare(Q.lt, (a, b) => a < b),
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
      async function run(scope) {
        const values = [];
        for await (const value of rows(scope)) values.push(await value());
        return values;
      }
      return { kind, build: buildList, rows, run };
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
      )();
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
    function flattened() {
      const from = inner().source();
      const body = inner(from.kind).source();
      return combine(Q.flatMap, from, body, body.kind, body.rows);
    }
    /** Two lists that come from one. */
    function views() {
      const from = inner().source();
      const shared = { ...from, build: () => shared.built };
      const both = (...lists) => lists;
      const lists = apply(both, both, mapped("value", shared), filtered(shared));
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
