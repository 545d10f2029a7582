// A call's arguments, some of them pending, as calldata with holes.
import type { ItemLike } from "@ethin/abi";
import { decodeResult, encodeParams } from "@ethin/abi/Function";
import { getLayout, type Layout } from "@ethin/abi/Layout";
import { refuse } from "../errors.js";
import { inputAt, inputValues, known } from "../graph/create.js";
import type { Key, Node } from "../graph/node.js";
import { fixedLength, isContainer, isLeftAligned, itemFor } from "../graph/words.js";
import { convert, describe, mismatch } from "./convert.js";
import { pick } from "./get.js";
import { assembleShape } from "./pending.js";

type Fill = (holes: readonly unknown[]) => unknown;

/** A value of an elementary type: zero, or one that differs from it. */
function example(layout: Layout, isMarked = false): unknown {
  const word = new Uint8Array(32);
  word[isLeftAligned(layout) ? 0 : 31] = Number(isMarked);
  return decodeResult(itemFor(layout), word)[0];
}

function exampleOfType(layout: Layout): unknown {
  if (layout.members) return layout.members.map(exampleOfType);
  if (!layout.element) return example(layout);
  return Array(fixedLength(layout) ?? 0).fill(exampleOfType(layout.element));
}

/** A value that stands in for a node, to choose among overloads. */
export function standIn(node: Node): unknown {
  if (node.op === "known") return node.value;
  if (node.op === "input") return inputAt(node, 0);
  if (node.op === "choose") return standIn(node.args[1]);
  if (node.op === "shape") return assembleShape(node.args.map(standIn), node.keys);
  return node.layout && exampleOfType(node.layout);
}

export function toTemplate(item: ItemLike, args: Node) {
  const holes: Node[] = [];

  function visit(node: Node, layout: Layout, path: string): Fill {
    if (node.op === "known") return () => node.value;
    const use = path ? `argument ${path} of ${item.name}` : `the arguments of ${item.name}`;
    if (layout.dynamic && node.op !== "shape" && path) {
      refuse(
        `Only arguments of static type may be pending, but ${use} is ${describe(node)}, for ${layout.type}.`,
      );
    }
    if (!isContainer(layout)) {
      const position = holes.push(convert(node, layout, use)) - 1;
      return (values) => values[position];
    }
    const count = layout.members?.length ?? fixedLength(layout) ?? node.args.length;
    const examples = node.op === "input" ? inputValues(node) : [standIn(node)];
    const byName = !Array.isArray(examples[0]);
    const misfits = (value: unknown) =>
      Array.isArray(value) ? value.length !== count : !layout.members;
    if (examples.some(misfits) || node.layout?.dynamic) mismatch(layout.type, use, node);
    const parts = Array.from({ length: count }, (_, i) => {
      const key: Key = layout.keys?.[i] ?? i;
      const part = pick(node, known(byName ? key : i));
      return visit(
        part,
        (layout.element ?? layout.members?.[i]) as Layout,
        path ? `${path}.${key}` : `${key}`,
      );
    });
    return (values) => parts.map((part) => part(values));
  }

  const fill = visit(args, getLayout(item).inputs, "") as (holes: readonly unknown[]) => unknown[];
  // The codec shows where each hole is: it is the one word that changes with the hole's value.
  const encode = (marked: number) =>
    encodeParams(item, fill(holes.map((hole, i) => example(hole.layout as Layout, i === marked))));
  const template = encode(-1);
  const offsets = holes.map((_, i) => {
    const changed = encode(i).findIndex((byte, at) => byte !== template[at]);
    return changed - ((changed - 4) % 32);
  });
  return { holes, fill, template, offsets };
}
