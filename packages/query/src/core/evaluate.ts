// The client's evaluator says what a query means. It uses the values that the node sent, and asks
// for any read that is missing. With no program on the node, that is the level-by-level route.
import type { Node } from "./node.js";
import type { Round } from "./round.js";
import { isUnusable, ownerOf, type Row, WAITING, Wait } from "./rows.js";

/** A node's value, a `DeferredError`, or `WAITING` until the round's requests have been answered. */
export function evaluate(node: Node, from: Row, round: Round): unknown {
  const row = ownerOf(node, from);
  const { values } = row;
  const known = values.get(node);
  if (known === round.wait) return WAITING;
  if (known !== undefined && !(known instanceof Wait) && !node.op.runsSteps) return known;
  const value = compute(node, row, round);
  if (node.op.runsSteps) return value;
  if (value === WAITING) values.set(node, round.wait);
  // Objects and arrays are made anew, so that changing one row of a result changes no other.
  else if (node.layout && !node.op.push) values.set(node, value);
  return value;
}

/** The values of all the nodes, or else the first that is not usable. Their reads travel together. */
export function evaluateAll(nodes: readonly Node[], row: Row, round: Round): unknown {
  const values = nodes.map((node) => evaluate(node, row, round));
  return values.find(isUnusable) ?? values;
}

function compute(node: Node, row: Row, round: Round): unknown {
  const { op } = node;
  const args = op.isLazy ? [] : evaluateAll(node.args, row, round);
  if (!Array.isArray(args)) return args;
  if (op.evaluate) return op.evaluate(node, args, row, round);
  round.reads.push({ node, row, args });
  return WAITING;
}
