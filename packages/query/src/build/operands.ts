// Gives the operands of arithmetic one type.
import type { Layout } from "@ethin/abi/Layout";
import { make, type Node, type Operation } from "../core/node.js";
import { BYTES32, UINT } from "../core/words.js";
import { CAST } from "../operations/bytes.js";
import { branches } from "../operations/choice.js";
import { narrow } from "../operations/comparison.js";
import { givenValues } from "../operations/given.js";
import { checkedUnsigned } from "../operations/integers.js";
import { convert, integerFor } from "./convert.js";
import { toNode, toPending } from "./pending.js";
import type { Pending } from "./types.js";

/** An integer as one of this type, `uint256` or `int256`. It keeps its exact value. */
export function widen(node: Node, layout: Layout, use: string): Node {
  const widenOne = (one: Node) => {
    const own = convert(one, integerFor(one), use);
    return own.layout?.type === layout.type ? own : narrow(own, layout);
  };
  return branches(node, widenOne, layout);
}

const isBytes = (value: unknown) => typeof value === "string" || value instanceof Uint8Array;

/** Lets a `bytes32` stand for the `uint256` with its bits. */
export const fromBits = (node: Node, use: string): Node =>
  branches(node, (one) =>
    one.layout?.type === BYTES32.type || givenValues(one).some(isBytes)
      ? make(CAST, [convert(one, BYTES32, use)], UINT)
      : one,
  );

/** An integer or a `bytes32` as a `uint256`. A pending one that is negative fails. */
export function toUnsigned(value: unknown, operation: string, use: string): Node {
  const node = fromBits(toNode(value), use);
  const own = integerFor(node);
  if (own === UINT || givenValues(node).length > 0) return convert(node, UINT, use);
  return checkedUnsigned(convert(node, own, use), operation, use);
}

export function calculate(op: Operation, name: string, operands: readonly Node[]): Pending<bigint> {
  const layout = integerFor(...operands);
  const args = operands.map((operand) => widen(operand, layout, `an operand of ${name}`));
  return toPending(make(op, args, layout));
}
