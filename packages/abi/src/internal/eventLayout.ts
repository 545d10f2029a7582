import { toHex } from "@ethin/primitives/Bytes";
import type { ErrorClass } from "../errors/fault.js";
import type { ItemLike } from "../types/model.js";
import type { Coder } from "./codec/Coder.js";
import { elementaryCoder } from "./codec/compile.js";
import { type TupleCoder, tupleCoder } from "./codec/containers.js";
import { type Compiled, compileItem } from "./item.js";

export interface IndexedParameter {
  readonly key: string | number;
  readonly coder: Coder;
  /** Strings, bytes, arrays and tuples stand in a topic as a hash. */
  readonly hashed: boolean;
  /** Reads the topic. */
  readonly topic: Coder;
}

/** How an event's parameters are divided between a log's topics and its data. */
export interface EventLayout {
  readonly signature: string;
  /** The first topic. An anonymous event has none. */
  readonly selector: Uint8Array | undefined;
  readonly selectorHex: string;
  readonly indexed: readonly IndexedParameter[];
  readonly topicCount: number;
  readonly data: TupleCoder;
  readonly dataKeys: readonly (string | number)[];
  /** Every key in order, if a parameter has no name. Hex output is then an array, as viem's is. */
  readonly listKeys: readonly (string | number)[] | undefined;
  /** Has every key as its own, in the declared order. */
  readonly blank: object;
}

const layouts = /* @__PURE__ */ new WeakMap<Compiled, EventLayout>();

export function layoutOf(item: ItemLike, As?: ErrorClass): EventLayout {
  const compiled = compileItem(item, "event", As);
  const known = layouts.get(compiled);
  if (known) return known;
  const { signature, hash, inputs } = compiled;
  const all = inputs.members.map((coder, i): IndexedParameter => {
    const hashed = coder.dynamic || coder.toList !== undefined;
    const topic = hashed ? elementaryCoder("bytes32") : coder;
    return { key: inputs.keys[i] ?? i, coder, hashed, topic };
  });
  const indexed = all.filter((_, i) => item.inputs?.[i]?.indexed);
  const rest = all.filter((parameter) => !indexed.includes(parameter));
  const layout = {
    signature,
    selector: item.anonymous ? undefined : hash,
    selectorHex: toHex(hash),
    indexed,
    topicCount: indexed.length + (item.anonymous ? 0 : 1),
    data: tupleCoder(
      rest.map(({ coder }) => coder),
      rest.map(({ key }) => `${key}`),
      true,
    ),
    dataKeys: rest.map(({ key }) => key),
    listKeys: item.inputs?.some(({ name }) => !name) ? inputs.keys : undefined,
    blank: Object.fromEntries(all.map(({ key }) => [key, null])),
  };
  layouts.set(compiled, layout);
  return layout;
}
