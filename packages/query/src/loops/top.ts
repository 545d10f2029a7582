// `top` takes two passes. The first works out only the keys, and keeps where the best rows stand. The
// second builds those rows.
import { argOf, make, type Node } from "../core/node.js";
import { isWord, UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { CHOOSE, choose, partsOfChoice } from "../operations/choice.js";
import { isLess } from "../operations/comparison.js";
import { uint } from "../operations/given.js";
import { list, SEQUENCE, sequence, YIELD, yielding } from "../operations/steps.js";
import { makeLoop, renew, substitution, withSteps } from "./create.js";
import { carriedBy, indexOf, newIndex, stepsOf } from "./loop.js";
import type { Entry } from "./Ranking.js";
import { ENTRY_WORD, OFFER, RANKED, TABLE } from "./table.js";

/** The key and the number of the `yield` come before what it captures. */
const FIRST_CAPTURE = 2;

/** A `yield` of the list. */
interface Leaf {
  readonly value: Node;
  /** The indexes and variables of the loops around it. */
  readonly captures: readonly Node[];
  /** The way to it: the positions in sequences, and the indexes of loops. */
  readonly way: readonly (bigint | Node)[];
}

/** Gives each loop an index of its own, and lists the leaves. It gives the steps once it has their offers. */
function findLeaves(steps: Node, leaves: Leaf[], { captures, way }: Omit<Leaf, "value">) {
  type Rebuild = (offers: readonly Node[]) => Node;
  const inside = (part: Node, turn: bigint | Node, more: Node[] = []): Rebuild =>
    findLeaves(part, leaves, { captures: [...captures, ...more], way: [...way, turn] });

  if (steps.op === YIELD) {
    const number = leaves.push({ value: argOf(steps, 0), captures, way }) - 1;
    return (offers: readonly Node[]) => offers[number] as Node;
  }
  if (steps.op === SEQUENCE || steps.op === CHOOSE) {
    const own = steps.op === CHOOSE ? steps.args.slice(1) : steps.args;
    const parts = own.map((part, i) => inside(part, BigInt(i)));
    return (offers: readonly Node[]) => {
      const built = parts.map((part) => part(offers));
      if (steps.op === SEQUENCE) return sequence(built);
      return choose(partsOfChoice(steps)[0], built[0] as Node, built[1] as Node);
    };
  }
  const loop = renew(steps);
  const variables = carriedBy(loop).map(({ variable }) => variable);
  if (!variables.every(({ layout }) => isWord(layout))) {
    refuse("top cannot rank a walk whose state holds a string or bytes.");
  }
  const body = inside(stepsOf(loop), indexOf(loop), [indexOf(loop), ...variables]);
  return (offers: readonly Node[]) => withSteps(loop, body(offers));
}

/** The steps that yield the `size` values with the largest keys. `toKeys` gives them all one type. */
export function topOf(steps: Node, size: number, toKeys: (values: Node[]) => Node[]): Node {
  const leaves: Leaf[] = [];
  const withOffers = findLeaves(steps, leaves, { captures: [], way: [] });
  const keys = toKeys(leaves.map(({ value }) => value));
  if (leaves.length === 0 || size === 0) return sequence([]);

  function placeOf(entry: Entry): bigint[] {
    const { way, captures } = leaves[Number(entry[1])] as Leaf;
    const captured = (node: Node) => entry[FIRST_CAPTURE + captures.indexOf(node)] as bigint;
    return way.map((turn) => (typeof turn === "bigint" ? turn : captured(turn)));
  }

  const width = FIRST_CAPTURE + Math.max(...leaves.map(({ captures }) => captures.length));
  const { indexes } = withOffers(keys.map(yielding));
  const table = make(TABLE, indexes, undefined, { size, width, placeOf });
  const offers = leaves.map(({ captures }, i) =>
    make(OFFER, [table, keys[i] as Node, uint(i), ...captures]),
  );
  const ranked = make(RANKED, [table, list(withOffers(offers))], UINT);

  const index = newIndex();
  const wordAt = (at: number, layout = UINT) => make(ENTRY_WORD, [ranked, index], layout, at);

  /** Yields the value of one of the leaves from `first` up to `end`. */
  function yieldLeaf(first: number, end: number): Node {
    const middle = (first + end) >> 1;
    if (middle > first) {
      const isEarly = isLess(wordAt(1), uint(middle));
      return choose(isEarly, yieldLeaf(first, middle), yieldLeaf(middle, end));
    }
    const { value, captures } = leaves[first] as Leaf;
    const words = captures.map((node, i): [Node, Node] => [
      node,
      wordAt(FIRST_CAPTURE + i, node.layout),
    ]);
    return yielding(substitution(words)(value));
  }

  return makeLoop(ranked, index, yieldLeaf(0, leaves.length));
}
