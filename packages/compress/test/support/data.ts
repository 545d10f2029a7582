import fc from "fast-check";

const bytes = (minLength, maxLength) =>
  fc.uint8Array({ minLength, maxLength, size: "max" }).map((b) => Buffer.from(b).toString("hex"));
const run = (byte) => fc.integer({ min: 1, max: 300 }).map((length) => byte.repeat(length));
const word = (value) => BigInt.asUintN(256, value).toString(16).padStart(64, "0");

const piece = fc.oneof(
  run("00"),
  run("ff"),
  run("c0ffee"),
  bytes(1, 7),
  bytes(8, 150),
  bytes(20, 20).map((address) => address.padStart(64, "0")),
  bytes(1, 31).map((text) => text.padEnd(64, "0")),
  fc
    .tuple(bytes(1, 8), bytes(1, 8))
    .map(([high, low]) => high + low.padStart(64 - high.length, "0")),
  fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }).map(word),
);

/** Hex of any length, made of runs, words, negative numbers and noise, some of them repeated. */
export const calldata = fc
  .tuple(
    fc.array(piece, { minLength: 1, maxLength: 12 }),
    fc.array(fc.nat(), { minLength: 1, maxLength: 30, size: "max" }),
  )
  .map(([pieces, picks]) => `0x${picks.map((pick) => pieces[pick % pieces.length]).join("")}`);

/** Calls of every shape, drawn from small pools so that targets and arguments repeat. */
export const calls = fc
  .tuple(
    fc.array(fc.oneof(bytes(20, 20), bytes(1, 19)), { minLength: 1, maxLength: 5 }),
    fc.array(fc.oneof(bytes(0, 5), bytes(4, 4)), { minLength: 1, maxLength: 4 }),
    fc.array(piece, { minLength: 1, maxLength: 6 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.array(fc.nat(), { maxLength: 3 }), fc.boolean()), {
      minLength: 1,
      maxLength: 25,
      size: "max",
    }),
  )
  .map(([targets, selectors, pieces, picks]) => {
    const from = (pool, pick) => pool[pick % pool.length];
    return picks.map(([target, selector, args, allowFailure]) => ({
      target: `0x${from(targets, target).padStart(40, "0")}`,
      allowFailure,
      callData: `0x${from(selectors, selector)}${args.map((pick) => from(pieces, pick)).join("")}`,
    }));
  });
