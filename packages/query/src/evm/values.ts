// Each node is a routine that works it out when it is first needed, and at most once for a row.
// The routine returns a status and leaves the value in the node's slot.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Node } from "../graph/node.js";
import { toNumeric, toWord } from "../graph/words.js";
import type { Builder } from "./Builder.js";
import { DOUBT_BIT, FAILED, STATUSES } from "./format.js";
import { operate } from "./operations.js";
import { load, store } from "./runtime.js";
import { send } from "./send.js";

/** These cannot fail, and take no work. */
const isGiven = (node: Node) =>
  node.op === "known" || node.op === "index" || (node.op === "input" && !node.layout);

/** Pushes the value of a node that has succeeded. */
export const push = (builder: Builder, node: Node): Assembly =>
  node.op === "known"
    ? toNumeric(toWord(node.layout as Layout, node.value))
    : load(builder.slotsOf(node).value);

/** Works a node out, and pushes its status. */
export function force(builder: Builder, node: Node): Assembly {
  if (isGiven(node)) return 0;
  const routine = builder.routine(node, () => {
    const { state, value } = builder.slotsOf(node);
    builder.clearWith(node, state);
    const finish = [node.layout && store(value), "@succeeded JUMP"];
    return [state, "DUP1 MLOAD @settled JUMPI", compute(builder, node), finish];
  });
  return builder.call(routine);
}

/** Pushes the node's value, or ends its routine. The stack is `back state`. */
function compute(builder: Builder, node: Node): Assembly {
  const value = (arg: Node) => push(builder, arg);
  const demand = (arg: Node) => !isGiven(arg) && [force(builder, arg), "DUP1 @settle JUMPI POP"];

  if (node.op === "succeeds") {
    const status = force(builder, node.args[0]);
    return [status, "DUP1", DOUBT_BIT, "EQ @popInDoubt JUMPI", FAILED, "AND ISZERO"];
  }
  if (node.op === "choose") {
    const [condition, then, otherwise] = node.args;
    const branch = (arg: Node) => [demand(arg), node.layout && value(arg)];
    return [demand(condition), builder.branch(value(condition), branch(then), branch(otherwise))];
  }
  if (node.op === "list") {
    const steps = send(builder, node.args[0]);
    return [
      load(STATUSES),
      0,
      store(STATUSES),
      steps,
      load(STATUSES),
      "SWAP1",
      store(STATUSES),
      "@settle JUMP",
    ];
  }
  if (node.op === "shape") return node.args.map(demand);
  return [node.args.map(demand), operate(builder, node, node.args.map(value))];
}
