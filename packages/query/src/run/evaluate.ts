// The client's evaluator says what a query means. It uses the values that the node sent, and asks
// for any read that is missing. With no program on the node, that is the level-by-level route.
import type { Layout } from "@ethin/abi/Layout";
import { assembleShape } from "../build/pending.js";
import { QueryRangeError } from "../errors.js";
import { inputAt } from "../graph/create.js";
import type { Key, Node } from "../graph/node.js";
import { toComparable } from "../graph/words.js";
import type { Round } from "./round.js";
import { DeferredError, isUnusable, ownerOf, pathOf, type Row, WAITING } from "./rows.js";
import { Walk } from "./Walk.js";

/** A node's value, a `DeferredError`, or `WAITING` until the round's requests have been answered. */
export function evaluate(node: Node, from: Row, round: Round): unknown {
  if (node.op === "known") return node.value;
  const row = ownerOf(node, from);
  if (node.op === "index") return BigInt(row.position);
  const { values } = row;
  if (node.op === "list") {
    const walk = (values.get(node) as Walk | undefined) ?? new Walk(node.args[0], row);
    values.set(node, walk);
    return walk.advance(round);
  }
  if (values.has(node)) return values.get(node);
  const value = compute(node, row, round);
  // Objects and arrays are made anew, so that changing one row of a result changes no other.
  const isBuilt = node.op === "shape" || (node.op === "choose" && !node.layout);
  if (value !== WAITING && !isBuilt) values.set(node, value);
  return value;
}

function compute(node: Node, row: Row, round: Round): unknown {
  if (node.op === "choose") {
    const condition = evaluate(node.args[0], row, round);
    return isUnusable(condition) ? condition : evaluate(node.args[condition ? 1 : 2], row, round);
  }
  // All are evaluated before any is looked at, so that their reads travel together.
  const args = node.args.map((arg) => evaluate(arg, row, round));
  const [a, b] = args;
  if (node.op === "succeeds") return a === WAITING ? a : !(a instanceof DeferredError);
  const unusable = args.find(isUnusable);
  if (unusable) return unusable;
  const comparable = (i: number) => toComparable(node.args[i]?.layout as Layout, args[i]);

  switch (node.op) {
    case "shape":
      return assembleShape(args, node.keys);
    case "input":
      return inputAt(node, Number(a));
    case "member": {
      const key = Array.isArray(a) ? node.position : node.args[0].layout?.keys?.[node.position];
      return (a as Record<Key, unknown>)[key as Key];
    }
    case "taggedRows":
      return (a as unknown[][]).filter(([tag]) => tag === node.position).map(([, value]) => value);
    case "length":
      return BigInt((a as unknown[]).length);
    case "element":
      return (
        (a as unknown[])[Number(b)] ??
        new DeferredError(
          () => new QueryRangeError(`An array of ${args[2]} has no index ${b}.`, pathOf(row)),
        )
      );
    case "narrow":
      return comparable(0);
    case "add":
      return comparable(0) + comparable(1);
    case "subtract":
      return comparable(0) - comparable(1);
    case "less":
      return comparable(0) < comparable(1);
    case "equal":
      return comparable(0) === comparable(1);
    default:
      round.reads.push({ node, row, args });
      row.values.set(node, WAITING);
      return WAITING;
  }
}
