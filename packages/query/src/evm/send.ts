// The code that walks a query and tells the client the values that it cannot work out by itself.
// Whatever failed or is in doubt is left unsaid, and the client then reads it another way.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { type Choose, type Loop, MAX_LENGTH, type Node } from "../graph/node.js";
import { bitsOf, isLeftAligned } from "../graph/words.js";
import type { Builder } from "./Builder.js";
import { CLOSE, DOUBT_BIT, KEEP, OUT, ROW, SIZE_BITS } from "./format.js";
import { afford, keepRow, load, store } from "./runtime.js";
import { force, push } from "./values.js";

const write = (builder: Builder, kind: number, word: Assembly) =>
  builder.call("writeWord", kind << SIZE_BITS, word);

/** Writes the value of a node that has succeeded, without the bits that its type implies. */
function writeValue(builder: Builder, node: Node): Assembly {
  if (node.op === "known") return undefined;
  const layout = node.layout as Layout;
  const [kind, value] = [builder.kindOf(node), push(builder, node)];
  if (layout.dynamic) return builder.call("writeBytes", kind << SIZE_BITS, value);
  const spare = 256 - bitsOf(layout);
  const trim = spare > 0 && [!isLeftAligned(layout) && [spare, "SHL"], spare, "SHR"];
  return write(builder, kind, [value, trim]);
}

/** Runs `then` if the status that `status` pushes is success, and notes the failure if not. */
function ifSuccess(builder: Builder, status: Assembly, then?: Assembly): Assembly {
  const end = builder.label();
  return [`@${end}`, status, "DUP1 @noteFailure JUMPI POP POP", then, `${end}:`];
}

function sendChoice(builder: Builder, { args }: Choose, isWholeRow?: boolean): Assembly {
  const [condition, then, otherwise] = args;
  function sendBranch(branch: Node, outcome: number): Assembly {
    // That a value succeeded goes without saying when it follows, and a dropped row needs no reason.
    const isImplied = outcome && condition.op === "succeeds" && condition.args[0] === branch;
    const isDropped = isWholeRow && branch.op === "sequence" && branch.args.length === 0;
    const told = !isImplied && !isDropped && write(builder, builder.kindOf(condition), outcome);
    return [told, send(builder, branch, isWholeRow)];
  }
  const choice = builder.branch(
    push(builder, condition),
    sendBranch(then, 1),
    sendBranch(otherwise, 0),
  );
  return ifSuccess(builder, force(builder, condition), choice);
}

/** The routine that sends a loop's rows, from the index in its slot up to the end in the loop's. */
export function loopRoutine(builder: Builder, loop: Loop): string {
  return builder.routine(loop, () => {
    const [, index, steps] = loop.args;
    const [at, end] = [builder.slotsOf(index).value, builder.slotsOf(loop).value];
    const expected = builder.allocate();
    const [next, test] = [builder.label(), builder.label()];
    return [
      [write(builder, builder.kindOf(loop), 0), load(at), store(expected), `@${test} JUMP`],
      [`${next}:`, builder.resetOf(index), load(OUT)], //             back start
      [write(builder, ROW, [load(expected), load(at), "SUB"]), 0, afford()],
      send(builder, steps, true),
      // A row that yielded nothing is taken back, and the next one says how many were skipped.
      builder.branch(
        ["DUP1", load(KEEP), "GT"],
        ["POP", load(at), "1 ADD", store(expected)],
        store(OUT),
      ),
      [load(at), "1 ADD", store(at)],
      [`${test}:`, load(end), load(at), `LT @${next} JUMPI`],
      [write(builder, CLOSE, 0), "JUMP"],
    ];
  });
}

function sendLoop(builder: Builder, loop: Loop): Assembly {
  const [count, index] = loop.args;
  const length = push(builder, count);
  return ifSuccess(builder, force(builder, count), [
    writeValue(builder, count),
    ifSuccess(
      builder,
      [MAX_LENGTH, length, "GT", DOUBT_BIT, "MUL"],
      [
        [0, store(builder.slotsOf(index).value), length, store(builder.slotsOf(loop).value)],
        builder.call(loopRoutine(builder, loop)),
      ],
    ),
  ]);
}

/** Sends a value of the result, once for the row that it belongs to. */
function sendValue(builder: Builder, node: Node): Assembly {
  const { sent } = builder.slotsOf(node);
  builder.clearWith(node, sent);
  const once = builder.branch(load(sent), undefined, [1, store(sent), writeValue(builder, node)]);
  return ifSuccess(builder, force(builder, node), once);
}

const isList = ({ op }: Node) => op === "list" || op === "taggedRows";

/** Sends what the client needs of a value or of steps. It leaves the stack as it was. */
export function send(builder: Builder, node: Node, isWholeRow?: boolean): Assembly {
  const sendAll = (nodes: readonly Node[]) => nodes.map((part) => send(builder, part));
  switch (node.op) {
    case "known":
    case "index":
    case "input":
      return undefined;
    case "add":
    case "narrow":
    case "sequence":
    case "taggedRows":
      return sendAll(node.args);
    case "shape":
      // Lists go last, so that a page which ends inside one has sent the rest of its row.
      return sendAll([...node.args].sort((a, b) => Number(isList(a)) - Number(isList(b))));
    case "yield":
      return [keepRow(), sendAll(node.args)];
    case "choose":
      return sendChoice(builder, node, isWholeRow);
    case "loop":
      return sendLoop(builder, node);
    case "list":
      return ifSuccess(builder, force(builder, node));
    default:
      return sendValue(builder, node);
  }
}
