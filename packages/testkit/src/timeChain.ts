// A chain of headers alone, for searches by date. No real node can be given years of blocks in a test.
import { seeded } from "./random.js";

interface TimeChainOptions {
  /** How it answers for a height without a block: as Lotus did, as Lotus does, or as Forest did. */
  readonly empty?: "null" | "error" | "previous";
  readonly prunedBefore?: number;
}

/** A provider whose block `n` has the time `times[n]`, if any. It counts the headers asked for. */
export function chainOfTimes(
  times: ArrayLike<number | undefined>,
  { empty = "null", prunedBefore = 0 }: TimeChainOptions = {},
) {
  const hex = (value = 0, digits = 0) => `0x${value.toString(16).padStart(digits, "0")}`;
  const hashOf = (number: number) => hex(times[number], 32) + hex(number, 32).slice(2);
  const lastFrom = (number: number): number =>
    number > 0 && times[number] === undefined ? lastFrom(number - 1) : number;

  const chain = {
    headers: 0,
    async request({ params }: { params?: unknown }) {
      const [block] = params as [string];
      chain.headers++;
      const asked =
        block === "latest" ? times.length - 1 : Number(`0x${block.slice(2).slice(-32)}`);
      if (asked < prunedBefore) throw { code: 4444, message: "pruned history unavailable" };
      const number = lastFrom(asked);
      if (number !== asked && empty === "null") return null;
      if (number !== asked && empty === "error") {
        throw { code: 12, message: `requested epoch was a null round (${asked})` };
      }
      const parentHash = hashOf(lastFrom(Math.max(0, number - 1)));
      return {
        number: hex(number),
        timestamp: hex(times[number]),
        hash: hashOf(number),
        parentHash,
      };
    },
  };
  return chain;
}

/**
 * The times of some days of blocks: in `slots` of 12 s, of which one in a hundred is missed, or
 * `mined` at random, every 13 s on average.
 */
export function blockTimes(kind: "slots" | "mined", days: number): Float64Array {
  const times = new Float64Array(days * 7200);
  const draws = new Uint16Array(seeded(kind).bytes(2 * times.length).buffer);
  let time = 1_700_000_003;
  for (const [number, draw] of draws.entries()) {
    const chance = (draw + 1) / 2 ** 16;
    times[number] = time;
    time += kind === "mined" ? 1 + Math.floor(-12.5 * Math.log(chance)) : chance < 0.01 ? 24 : 12;
  }
  return times;
}
