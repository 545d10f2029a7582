import { from } from "@ethin/abi";
import * as Q from "@ethin/query";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import {
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  getAddress,
  keccak256,
  pad,
  parseAbiParameters,
  stringToHex,
  toFunctionSelector,
} from "viem";
import { describe, expect, it } from "vitest";
import { BUILDERS, exact, INTEGER_OPERATIONS } from "./exact.js";
import { abi, call, limited, NOBODY, plain, ROUTES, useWorlds } from "./support.js";

const { cast, eq, filter, flatMap, get, gt, map, orElse, query, range } = Q;

const TOP = 2n ** 256n - 1n;
const HALF = 2n ** 255n;

describeOn(NODES, "the operations of a query", async (name) => {
  const { node, calm, mild, wild } = await useWorlds(name);
  const echo = (value) => call(calm, "atMost", value, TOP);
  const broken = call(calm, "atMost", 2n, 1n);

  describe.concurrent.each(Object.entries(ROUTES))("by %s", (route, limits) => {
    /** A program has to do it all by itself: the client would hide its doubts. */
    async function run(value, options?) {
      const provider = limited(node.url, limits);
      const result = await query(provider, value, options);
      if (route === "state override") expect(provider.methods).toEqual(["eth_call"]);
      return result;
    }
    const failure = (value, options?) =>
      query(limited(node.url, limits), value, options).then(expect.unreachable, (error) => error);

    it.each(Object.entries(INTEGER_OPERATIONS))("%s is exact", async (name, compute) => {
      const random = seeded(name);
      const build = BUILDERS[name];
      const edges = [0n, 1n, 2n, 3n, 255n, 256n, 2n ** 128n, HALF - 1n, HALF, TOP - 2n, TOP];
      const anyWord = () =>
        BigInt(keccak256(`0x${random.int(2 ** 30)}`)) >> BigInt(random.int(256));
      const word = () => (random.int(3) ? edges[random.int(edges.length)] : anyWord());
      const rows = Array.from({ length: 120 }, () => [word(), word(), word()]);
      const zero = echo(0n);
      const on = (type) =>
        map(rows, (row) => {
          const operands = [0, 1, 2].map((i) => cast(Q.add(get(row, i), zero), type));
          return orElse(build(...operands.slice(0, compute.length)), null);
        });
      const signed = (row) => row.map((one) => BigInt.asIntN(256, one));
      expect(await run([on("uint256"), on("int256")])).toEqual([
        rows.map((row) => exact(compute(...row), false)),
        rows.map((row) => exact(compute(...signed(row)), true)),
      ]);
    });

    it("mixes signed integers with unsigned ones of any size", async () => {
      const provider = limited(node.url, limits);
      const [huge, minusOne] = [echo(TOP), cast(echo(TOP), "int8")];
      const values = [
        Q.min(huge, minusOne),
        Q.add(echo(HALF), -1),
        Q.div(huge, -4),
        Q.sub(-1, echo(2n)),
      ];
      expect(await query(provider, values)).toEqual([-1n, HALF - 1n, TOP / -4n, -3n]);
      expect(await query(provider, [Q.min(5, 4, echo(3n)), Q.add(1, 2, 3, 4)])).toEqual([3n, 10n]);
      expect((await failure(Q.max(huge, minusOne))).operation).toBe("max");
    });

    it("names the operation and the row of a failure", async () => {
      expect(await failure(map(range(3), (i) => Q.div(6, Q.sub(2, echo(i)))))).toMatchObject({
        name: "QueryRangeError",
        message: "In row 2: div(6, 0) divides by zero.",
        operation: "div",
        row: [2],
      });
      expect((await failure(Q.sub(echo(1n), 2))).message).toBe("sub(1, 2) does not fit uint256.");
      expect((await failure(Q.sum([echo(TOP), 1]))).operation).toBe("sum");
      expect((await failure(Q.decode(["string"], call(calm, "filler", 3n)))).operation).toBe(
        "decode",
      );
      expect((await failure(Q.encode(["uint8"], [echo(256n)]))).operation).toBe("encode");
      expect((await failure(Q.setBits(cast(echo(TOP), "int8")))).operation).toBe("setBits");
    });

    it("lists the set bits of a word", async () => {
      const words = [0n, 1n, 0b10010n, HALF + 2n ** 128n, TOP];
      const bits = (word) => [...Array(256).keys()].map(BigInt).filter((at) => (word >> at) & 1n);
      expect(await run(map(words, (word) => Q.setBits(echo(word))))).toEqual(words.map(bits));
    });

    it("casts as Solidity does", async () => {
      const number = echo(0x1122334455667788990011223344556677889900aabbccddn);
      const word = cast(number, "bytes32");
      const text = call(calm, "mirror", "0x68690a");
      const casts = [
        [cast(number, "uint8"), 0xdd],
        [cast(number, "int16"), 0xccdd - 0x10000],
        [cast(cast(number, "int8"), "uint256"), TOP - 0x22n],
        [cast(word, "address"), getAddress("0x55667788990011223344556677889900aabbccdd")],
        [cast(word, "bytes9"), "0x000000000000000011"],
        [cast(cast(number, "bytes2"), "bytes4"), "0xccdd0000"],
        [cast(cast(number, "bytes2"), "uint256"), 0xccddn],
        [cast(call(calm, "peer", 0n), "uint160"), BigInt(calm)],
        [cast(text, "bytes2"), "0x6869"],
        [cast(text, "bytes4"), "0x68690a00"],
        [cast(text, "string"), "hi\n"],
        [cast(cast(text, "string"), "bytes"), "0x68690a"],
        [cast(cast(number, "bytes2"), "bytes"), "0xccdd"],
        [cast(NOBODY, "bytes"), NOBODY.toLowerCase()],
        [cast(NOBODY, "uint16"), 0xdead],
        [Q.shr(word, 184), 0x11n],
      ];
      const values = await run(
        casts.map(([value]) => value),
        { output: "hex" },
      );
      expect(values).toEqual(casts.map(([, expected]) => expected));
    });

    it("passes pending arrays, bytes and text, and rows that hold lists", async () => {
      const rows = [
        { ids: [1n, 2n], blobs: [["0x", "0x01"], []], note: "a" },
        { ids: [], blobs: [[`0x${"ab".repeat(70)}`]], note: "" },
      ];
      const filler = (size) => call(calm, "filler", size);
      const entries = call(calm, "entries", 1n);
      const argsOf = ({ ids, blobs, note }) => [
        [ids, entries, blobs, note],
        [
          filter(range(echo(5n)), (i) => gt(i, Q.length(ids))),
          [{ size: echo(3n), label: call(calm, "label", 2n) }, get(entries, 0)],
          map(ids, (id) => map(range(id), (i) => filler(Q.mul(i, 33)))),
          orElse(call(NOBODY, "label", 1n), "none"),
        ],
        [call(calm, "numbers", 3n), [], [[filler(1n)], ["0x12"]], note],
      ];
      const found = await run(
        map(rows, (row) => argsOf(row).map((args) => [call(calm, "calldataOf", ...args), args])),
        { output: "hex" },
      );
      expect(found.flat()).toHaveLength(6);
      for (const [data, args] of found.flat()) {
        expect(data).toBe(encodeFunctionData({ abi, functionName: "calldataOf", args }));
      }
    });

    it("encodes, hashes and decodes", async () => {
      const types = [
        "int16",
        "bytes4",
        "address",
        "bool",
        "string",
        "uint16[]",
        "bytes",
        "int8[2]",
      ];
      const pair = call(calm, "pair", 3n);
      const signed = call(calm, "signed", 1);
      const values = [
        ...[signed, get(pair, "tag"), call(calm, "peer", 0n), get(pair, "flag")],
        ...[call(calm, "label", 2n), call(calm, "numbers", 3n), "0xbeef", [signed, -1]],
      ];
      const encoded = Q.encode(types, values);
      const found = await run(
        {
          values,
          encoded,
          packed: Q.encodePacked(types, values),
          hashes: [Q.keccak(encoded), Q.keccak(values[1]), Q.keccak(values[4]), Q.keccak("text")],
          decoded: Q.decode(types, encoded),
          short: orElse(Q.decode(["uint8", "uint8"], call(calm, "filler", 63n)), null),
        },
        { output: "hex" },
      );
      expect(found.encoded).toBe(
        encodeAbiParameters(parseAbiParameters(types.join()), found.values),
      );
      expect(found.packed).toBe(encodePacked(types, found.values));
      const texts = [found.values[4], "text"].map((text) => stringToHex(text));
      expect(found.hashes).toEqual(
        [found.encoded, found.values[1], ...texts].map((x) => keccak256(x)),
      );
      expect(found.decoded).toEqual(found.values);
      expect(found.short).toBeNull();
    });

    it("gives the bytes of a string that is not UTF-8, or says that it cannot", async () => {
      const asText = from(["function mirror(bytes) view returns (string)"]);
      const text = Q.read({ address: calm, abi: asText, functionName: "mirror", args: ["0xff"] });
      const hash = await query(limited(node.url, limits), Q.keccak(text)).then(
        String,
        (e) => e.name,
      );
      expect(hash).toBe(route === "levels" ? "QueryRouteError" : keccak256("0xff"));
    });

    it("makes only the reads of the chosen branch", async () => {
      const rows = map(range(3), (i) =>
        Q.cond(eq(echo(i), 1), { i }, Q.cond(false, broken, "other")),
      );
      expect(await run([rows, Q.cond(gt(echo(1n), 0), 1, broken)])).toEqual([
        ["other", { i: 1n }, "other"],
        1,
      ]);
    });

    it("counts, sums and folds", async () => {
      const numbers = map(range(echo(6n)), echo);
      const odd = filter(numbers, (n) => eq(Q.mod(n, 2), 1));
      const first = { most: 0, change: 0n, last: NOBODY };
      expect(
        plain(
          await run({
            lengths: [
              numbers,
              odd,
              flatMap(numbers, (n) => range(n)),
              [],
              call(calm, "filler", 3n),
            ].map(Q.length),
            sums: [numbers, odd, map(odd, (n) => Q.sub(-1, n)), [echo(1n), 2], []].map(Q.sum),
            each: map(odd, (n) => Q.sum(map(range(n), echo))),
            aboveMean: filter(numbers, (n) => gt(n, Q.div(Q.sum(numbers), Q.length(numbers)))),
            folded: Q.reduce(
              odd,
              ({ most, change }, n) => ({
                most: Q.max(most, n),
                change: Q.sub(Q.mul(change, -2), n),
                last: call(calm, "peer", n),
              }),
              first,
            ),
            none: Q.reduce([], (state) => state, first),
          }),
        ),
      ).toEqual(
        plain({
          lengths: [6n, 3n, 15n, 0n, 3n],
          sums: [15n, 9n, -12n, 3n, 0n],
          each: [0n, 3n, 10n],
          aboveMean: [3n, 4n, 5n],
          folded: { most: 5n, change: -3n, last: calm },
          none: { most: 0n, change: 0n, last: NOBODY.toLowerCase() },
        }),
      );
    });

    it("stops reading when a take or a walk is done", async () => {
      const upToFour = (i) => call(calm, "atMost", i, 4n);
      const even = filter(range(1e9), (i) => eq(Q.mod(upToFour(i), 2), 0));
      const counting = Q.walk(
        { at: 0, sum: 0 },
        {
          next: ({ at, sum }) => ({ at: Q.add(upToFour(at), 1), sum: Q.add(sum, at) }),
          until: ({ at }) => gt(at, 4),
        },
      );
      const endless = Q.walk(3n, { next: (at) => Q.add(upToFour(at), 1), until: () => false });
      expect(
        await run([
          Q.take(even, 3),
          Q.take(map(range(1e9), upToFour), echo(2n)),
          Q.take(
            flatMap(range(1e9), (i) => map(range(upToFour(i)), echo)),
            7,
          ),
          map(counting, ({ sum }) => sum),
          Q.take(endless, 3),
          Q.sum(Q.take(endless, 3)),
          Q.take(even, 0),
        ]),
      ).toEqual([
        [0n, 2n, 4n],
        [0n, 1n],
        [0n, 0n, 1n, 0n, 1n, 2n, 0n],
        [0n, 0n, 1n, 3n, 6n],
        [3n, 4n, 5n],
        12n,
        [],
      ]);
    });

    it("fails a walk that never ends at its limit", async () => {
      const upTo = (end, limit?) =>
        Q.length(
          Q.walk(echo(0n), { next: (at) => Q.add(at, 1), until: (at) => eq(at, end), limit }),
        );
      expect(await run([upTo(5, 5), orElse(upTo(6, 5), null)])).toEqual([5n, null]);
      expect(await failure(upTo(100_001))).toMatchObject({
        message: "In row 100000: walk has not ended after 100000 rows, which is its limit.",
        operation: "walk",
      });
    }, 120_000);

    it("walks with text as its state", async () => {
      const longer = (text) =>
        cast(Q.encodePacked(["string", "bytes"], [text, call(calm, "mirror", "0x21")]), "string");
      const texts = Q.walk("a", { next: longer, until: (text) => eq(text, "a!!!") });
      expect(await query(limited(node.url, limits), texts)).toEqual(["a", "a!", "a!!"]);
    });

    it("keeps the top rows, and of equal keys the earlier", async () => {
      const rows = [5, 9, 1, 9, 7, 9].map((score, id) => ({ id, score }));
      const pairs = flatMap(range(3), (i) => [
        [i, echo(1n)],
        [i, Q.mul(i, i)],
      ]);
      expect(
        await run([
          map(
            Q.top(rows, 4, ({ score }) => echo(score)),
            ({ id }) => echo(id),
          ),
          Q.top(rows, 2, ({ score }) => Q.mul(echo(score), -1)),
          Q.top(pairs, 4, ([, key]) => key),
          map(range(3), (n) => Q.top(Q.setBits(Q.add(echo(n), 5)), 9, (bit) => bit)),
        ]),
      ).toEqual([
        [1n, 3n, 5n, 4n],
        [rows[2], rows[0]],
        [
          [2n, 4n],
          [0n, 1n],
          [1n, 1n],
          [1n, 1n],
        ],
        [
          [2n, 0n],
          [2n, 1n],
          [2n, 1n, 0n],
        ],
      ]);
    });

    it("picks from a JavaScript array by a pending index", async () => {
      const names = ["a", "b", "c"];
      const picked = map(range(4), (i) => orElse(get(names, echo(i)), null));
      expect(await run([picked, echo(get([7n, 8n], echo(1n)))])).toEqual([[...names, null], 8n]);
    });

    it("reads the block, the chain and the hash of code", async () => {
      const header = await node.rpc("eth_getBlockByNumber", "0x3", false);
      const facts = [Q.blockNumber(), Q.blockTimestamp(), Q.chainId()];
      const chainId = BigInt(await node.rpc("eth_chainId"));
      const provider = limited(node.url, limits);
      for (const block of [3n, header.hash]) {
        expect(await query(provider, facts, { block })).toEqual([
          3n,
          BigInt(header.timestamp),
          chainId,
        ]);
      }
      const hashes = await run(map([calm, node.accounts[0], NOBODY], Q.codeHash), {
        output: "hex",
      });
      const code = await node.rpc("eth_getCode", calm, "latest");
      expect(hashes).toEqual([keccak256(code), keccak256("0x"), pad("0x")]);
    });

    it("makes raw calls, whose reverts are values", async () => {
      const data = (limit) =>
        Q.encodePacked(
          ["bytes4", "uint256", "uint256"],
          [toFunctionSelector("atMost(uint256,uint256)"), 1, limit],
        );
      const [failed, passed, empty] = await run(
        [...[0n, 1n].map((limit) => Q.rawCall(calm, data(echo(limit)))), Q.rawCall(NOBODY, "0x")],
        { output: "hex" },
      );
      expect(failed).toEqual({ success: false, data: expect.stringMatching(/^0x08c379a0/) });
      expect([passed, empty]).toEqual([
        { success: true, data: pad("0x01") },
        { success: true, data: "0x" },
      ]);
    });

    it("reads storage, also at a pending address and beside calls to its contract", async () => {
      const peers = BigInt(keccak256(pad("0x")));
      const peerAt = (world, i) => cast(Q.storage(world, Q.add(peers, i)), "address");
      const all = map([mild, wild], (world) =>
        map(range(cast(Q.storage(world, 0), "uint256")), (i) => peerAt(world, i)),
      );
      expect(plain(await run(all))).toEqual([
        [calm, mild],
        [calm, mild, NOBODY.toLowerCase(), wild],
      ]);
      const mixed = [
        peerAt(peerAt(wild, 1), 0),
        echo(1n),
        Q.hasCode(NOBODY),
        Q.storage(pad("0x04", { size: 20 }), 7),
      ];
      expect(plain(await query(limited(node.url, limits), mixed))).toEqual([
        calm,
        "1n",
        false,
        pad("0x"),
      ]);
    });
  });

  it("reads the storage that overrides give", async () => {
    const stateOverrides = {
      [calm]: { stateDiff: { [pad("0x01")]: pad("0x2a") } },
      [pad("0x04", { size: 20 })]: { stateDiff: { [pad("0x01")]: pad("0x2b") } },
    };
    const slots = map(Object.keys(stateOverrides), (address) =>
      cast(Q.storage(address, 1), "uint8"),
    );
    expect(await query(limited(node.url), slots, { stateOverrides })).toEqual([42, 43]);
  });

  it("takes linear time over reads that each use the one before twice", async () => {
    let value = broken;
    for (let i = 0; i < 60; i++) value = call(calm, "atMost", value, value);
    for (const limits of Object.values(ROUTES)) {
      await expect(query(limited(node.url, limits), value)).rejects.toThrow("atMost(2, 1)");
    }
  });
});

it("can be aborted while it computes on the client", async () => {
  const signal = AbortSignal.timeout(20);
  const provider = { request: () => expect.unreachable("Nothing may be sent.") };
  await expect(query(provider, Q.sum(range(2 ** 31)), { signal })).rejects.toThrow(/timeout/);
});
