// What one page has to work out, and what the client can tell it.
import { type Node, reach, typeOf } from "../core/node.js";
import { DeferredError, isFixedIn, lineageOf, ownerOf, type Span, Wait } from "../core/rows.js";
import { fits, isWord, toWord } from "../core/words.js";
import { ENTRY, IN_DOUBT, SETTLED } from "../evm/format.js";
import { bodyOf, indexOf } from "../loops/loop.js";
import { isBegun } from "../loops/readRows.js";
import type { Program } from "./compile.js";

export type Preset = [slot: number, value: number | bigint];

export interface PageScope {
  /** The nodes that it may work out. */
  readonly nodes: readonly Node[];
  /** The values from outside its loop that it is told. */
  readonly told: ReadonlyMap<Node, unknown>;
  readonly presets: readonly Preset[];
}

export const wholeScope = (steps: Node): PageScope => ({
  nodes: reach([steps]),
  told: new Map(),
  presets: [],
});

/** Starts the program inside a loop. It works out by itself what the client cannot tell it. */
export function scopeOf({ entries, states, values }: Program, span: Span): PageScope {
  const { loop, parent, from, to, start = [] } = span;
  const rows = lineageOf(parent);
  const slotOf = (node?: Node) => values.get(node as Node) as number;
  const presets: Preset[] = [
    [ENTRY, entries.get(loop) as number],
    [slotOf(indexOf(loop)), from],
    [slotOf(loop), to],
    ...rows.map(({ index, position }): Preset => [slotOf(index), position]),
  ];
  const told = new Map<Node, unknown>(start);

  /** Tells the page of a node if it can, which spares the page all that the node is made of. */
  function tell(node: Node): boolean {
    if (!isFixedIn(node, parent)) return false;
    const state = states.get(node);
    if (state && node.op.runsSteps && isBegun(node, parent)) {
      presets.push([state, SETTLED | IN_DOUBT]);
      return true;
    }
    const value = ownerOf(node, parent).values.get(node);
    const isKnown =
      value !== undefined && !(value instanceof Wait || value instanceof DeferredError);
    const hasSlot = values.has(node) && (state || node.op.push) && !node.op.isWorld;
    if (!isKnown || !hasSlot || !isWord(node.layout) || !fits(typeOf(node), value)) return false;
    if (state) presets.push([state, SETTLED]);
    told.set(node, value);
    return true;
  }

  const settled = new Set<Node>();
  const nodes = reach(bodyOf(loop), (node) => !(tell(node) && settled.add(node)));
  for (const [node, value] of told) presets.push([slotOf(node), toWord(typeOf(node), value)]);
  return { nodes: nodes.filter((node) => !settled.has(node)), told, presets };
}
