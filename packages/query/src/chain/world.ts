// Which state a read sees: the chain's own, or a world, which is that state after some simulated calls.
import type { Assembly } from "@ethin/compress/assembler";
import type { Outcome, RawCall, Run } from "@ethin/engine";
import type { Builder } from "../core/Builder.js";
import type { Node } from "../core/node.js";
import type { WantedRead } from "../core/round.js";
import { WORLD } from "../evm/format.js";
import { load } from "../evm/runtime.js";

export interface SimulatedCall extends RawCall {
  readonly value?: bigint | undefined;
  /** Code that the target needs in order to answer, in hex digits. */
  readonly code?: string;
}

/** A world on the client. */
export interface World {
  readonly calls: readonly SimulatedCall[];
  /** The outcome of each call in this world. None sees what another writes. */
  ask(run: Run, calls: readonly SimulatedCall[]): Promise<Outcome[]>;
}

/** The world of the `after` whose callback is running. Callbacks run at once, so it never outlives one. */
let current: Node | undefined;

export const currentWorld = () => current;

export function buildIn<Result>(world: Node, build: () => Result): Result {
  const outer = current;
  current = world;
  try {
    return build();
  } finally {
    current = outer;
  }
}

/** The arguments of a read that is being built, with the world that it is to see. */
export const inCurrentWorld = (...args: Node[]): Node[] => (current ? [...args, current] : args);

export const worldOf = ({ args }: Node) => args.find(({ op }) => op.isWorld);

/** Puts a node in doubt unless the program is in this world. */
export const requireWorld = (world: Node | undefined, builder: Builder): Assembly =>
  (!!world || builder.guardsReads) && [load(WORLD), builder.numberOf(world), "XOR @inDoubt JUMPI"];

export const worldValueOf = ({ node, args }: WantedRead) => worldOf(node) && (args.at(-1) as World);

/** Has each group of items with one key answered together, and gives the answers in the items' order. */
export async function inGroups<Item, Key, Answer>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
  answer: (group: Item[], key: Key) => Promise<readonly Answer[]>,
): Promise<Answer[]> {
  const places = new Map<Key, number[]>();
  for (const [i, item] of items.entries()) {
    const key = keyOf(item);
    if (!places.get(key)?.push(i)) places.set(key, [i]);
  }
  const answers = new Array<Answer>(items.length);
  const answerGroup = async ([key, group]: [Key, number[]]) => {
    const found = await answer(
      group.map((i) => items[i] as Item),
      key,
    );
    for (const [at, i] of group.entries()) answers[i] = found[at] as Answer;
  };
  await Promise.all([...places].map(answerGroup));
  return answers;
}
