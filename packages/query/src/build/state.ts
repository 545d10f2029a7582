// The state of `reduce` and `walk`, taken apart into the variables of a loop.
import type { Layout } from "@ethin/abi/Layout";
import { is, type Key, type Node } from "../core/node.js";
import { ADDRESS, elementary, INT, isContainer, isInteger, UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { inDecodedForm } from "../operations/bytes.js";
import { branches, outcomesOf } from "../operations/choice.js";
import { givenValues, isGiven, known } from "../operations/given.js";
import { SHAPE, shape } from "../operations/structure.js";
import { guessLayout } from "./compare.js";
import { convert, integerFor, mismatch } from "./convert.js";
import { pick } from "./get.js";
import { widen } from "./operands.js";
import { isComposite, toNode } from "./pending.js";

/** The type of a single value. Given bytes have a fixed size if they can, and 20 are an address. */
export function ownLayout(node: Node, use: string): Layout {
  if (node.layout ? isContainer(node.layout) : !isGiven(node))
    mismatch("a single value", use, node);
  if (givenValues(node).some((value) => value == null))
    mismatch("a value that has a type", use, node);
  const layout = node.layout ?? guessLayout(node);
  if (node.layout || layout.type !== "bytes") return layout;
  const sizeOf = (bytes: unknown) =>
    typeof bytes === "string" ? bytes.length / 2 - 1 : (bytes as Uint8Array | undefined)?.length;
  const [size = 0, other] = new Set(givenValues(node).map(sizeOf));
  if (other !== undefined || !Number.isInteger(size) || size < 1 || size > 32) return layout;
  return size === 20 ? ADDRESS : elementary(`bytes${size}`);
}

/** The keys of an object, a tuple or a JavaScript array, and nothing for a single value. */
function keysOf(whole: Node): readonly Key[] | undefined {
  const [node] = outcomesOf(whole) as [Node];
  if (is(node, SHAPE)) return node.data ?? [...node.args.keys()];
  const { keys } = node.layout ?? {};
  if (keys) return node.op.givesArray ? [...keys.keys()] : keys;
  const [value] = givenValues(node);
  if (!isComposite(value)) return undefined;
  return Array.isArray(value) ? [...value.keys()] : Object.keys(value);
}

/** The single values of `node`, in the order of those of `model`. */
function leavesOf(node: Node, model: Node, use: string): Node[] {
  const keys = keysOf(model);
  if (!keys) return [node];
  if (keys.length === 0) mismatch("at least one value", use, model);
  const isLonger = (one: Node) => keys[0] === 0 && (keysOf(one)?.length ?? 0) > keys.length;
  if (outcomesOf(node).some(isLonger)) refuse(`An array cannot grow in ${use}.`);
  return keys.flatMap((key) => leavesOf(pick(node, known(key)), pick(model, known(key)), use));
}

/** The shape of `model` with other single values, which it takes from the start of `leaves`. */
function rebuild(model: Node, leaves: Node[]): Node {
  const keys = keysOf(model);
  if (!keys) return leaves.shift() as Node;
  const parts = keys.map((key) => rebuild(pick(model, known(key)), leaves));
  return shape(parts, keys.every((key) => typeof key === "string") ? keys : undefined);
}

interface StateForm {
  /** The single values of the first state. */
  readonly firsts: readonly Node[];
  assemble(leaves: readonly Node[]): Node;
  /** The single values of a state that a callback has built. */
  split(state: unknown): Node[];
}

/** Builds something with a state. It builds again if an integer that started unsigned can turn negative. */
export function withState<Result>(
  first: unknown,
  name: string,
  build: (form: StateForm) => Result,
) {
  const [model, use] = [toNode(first), `the state of ${name}`];
  const leaves = leavesOf(model, model, use);
  const layouts = leaves.map((leaf) => {
    const own = ownLayout(outcomesOf(leaf)[0] as Node, use);
    return isInteger(own) ? integerFor(leaf) : own;
  });

  function toTyped(leaf: Node, layout: Layout): Node {
    const typeOne = (one: Node) => {
      const typed = isInteger(layout) ? widen(one, layout, use) : convert(one, layout, use);
      return isGiven(typed) ? inDecodedForm(typed) : typed;
    };
    return branches(leaf, typeOne, layout);
  }

  for (;;) {
    const tried = [...layouts];
    const result = build({
      firsts: leaves.map((leaf, i) => toTyped(leaf, tried[i] as Layout)),
      assemble: (parts) => rebuild(model, [...parts]),
      split: (state) =>
        leavesOf(toNode(state), model, use).map((leaf, i) => {
          if (tried[i] === UINT && integerFor(leaf) === INT) layouts[i] = INT;
          return toTyped(leaf, tried[i] as Layout);
        }),
    });
    if (layouts.every((layout, i) => layout === tried[i])) return result;
  }
}
