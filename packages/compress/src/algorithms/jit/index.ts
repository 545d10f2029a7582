import * as Bytes from "@ethin/primitives/Bytes";
import { appendixAt, type Decoder } from "../../call/program.js";
import type { Assembly } from "../../evm/assembler.js";
import type { Input } from "../input.js";
import { numberPrice, plan, START, type Write } from "./plan.js";
import { type Price, planWord, pushWord, readWord } from "./word.js";

/** DUP16 reaches no further. */
const STACK_SLOTS = 16;

/** Compiles the data to straight-line code. It takes no calldata, and has no loop to pay for. */
export function jit({ bytes, matches, evmVersion, optimize, environment }: Input): Decoder {
  // Size always counts a little. By gas alone, the best plan is one uncompressed copy of the data.
  const gasWeight = optimize === "gas" ? 0.5 : 0.001;
  const price: Price = (size, gas) => size + gas * gasWeight;
  const image = new Uint8Array(START + bytes.length + 64);
  image.set(bytes, START);
  const writes = plan(image, matches().any, price, evmVersion === "cancun");

  const words = writes.map(({ action, at }) =>
    action === "push" || action === "load" ? readWord(image, at) : undefined,
  );
  const build = (word: bigint, at: number) => pushWord(word, planWord(image, at, price));
  const constants = chooseConstants(image, writes, words, price).filter(
    ({ word }) => !environment.has(word),
  );
  const shortcuts = new Map(environment);
  for (const [i, { word }] of constants.entries())
    shortcuts.set(word, `DUP${constants.length - i}`);

  const body: Assembly[] = constants.map(({ word, at }) => build(word, at));
  const literals: Uint8Array[] = [];
  let literalSize = 0;
  for (const [i, { action, at, size, source, appends }] of writes.entries()) {
    const word = words[i];
    const destination = appends ? "MSIZE" : at;
    if (word !== undefined) {
      const value =
        shortcuts.get(word) ?? (action === "load" ? [source, "MLOAD"] : build(word, at));
      body.push(value, destination, "MSTORE");
    } else if (action === "copy") {
      body.push(size, source, destination, "MCOPY");
    } else {
      body.push(size, appendixAt(literalSize), destination, "CODECOPY");
      literals.push(image.subarray(at, at + size));
      literalSize += size;
    }
  }
  return { body, appendix: Bytes.concat(literals), input: "0x", start: START };
}

/** The words that save the most by staying on the stack, where each use is one DUP. */
function chooseConstants(
  image: Uint8Array,
  writes: readonly Write[],
  words: readonly (bigint | undefined)[],
  price: Price,
) {
  const candidates = new Map<bigint, { word: bigint; at: number; saving: number }>();
  for (const [i, { action, at, source }] of writes.entries()) {
    const word = words[i];
    if (word === undefined) continue;
    const built = planWord(image, at, price).price;
    const candidate = candidates.get(word) ?? { word, at, saving: -built };
    const paid = action === "load" ? numberPrice(source, price) + price(1, 3) : built;
    candidate.saving += paid - price(1, 3);
    candidates.set(word, candidate);
  }
  return [...candidates.values()]
    .filter(({ saving }) => saving > 0)
    .sort((a, b) => b.saving - a.saving)
    .slice(0, STACK_SLOTS);
}
