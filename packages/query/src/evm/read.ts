import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Read } from "../graph/node.js";
import { toNumeric } from "../graph/words.js";
import type { Builder } from "./Builder.js";
import { checkValue } from "./checks.js";
import { load, store } from "./runtime.js";

/** Writes the calldata to memory of the read's own, where words of zeros need no code. */
function writeCallData(builder: Builder, { template, offsets }: Read, holes: readonly Assembly[]) {
  const start = builder.allocate(template.length + 28) + 28;
  const code: Assembly[] = [toNumeric(template.subarray(0, 4)), store(start - 28)];
  for (let at = 4; at < template.length; at += 32) {
    const word = holes[offsets.indexOf(at)] ?? toNumeric(template.subarray(at, at + 32));
    if (word) code.push(word, store(start + at));
  }
  return { start, code };
}

/** Makes a read's call, checks what it returns, and pushes where its outputs start. */
export function callContract(builder: Builder, node: Read, args: readonly Assembly[]): Assembly {
  const [target, ...holes] = args;
  const layout = node.layout as Layout;
  const { start, code } = writeCallData(builder, node, holes);
  const call = (outSize: number, outAt: number) => [
    code,
    builder.call("invoke", outSize, outAt, node.template.length, start, target),
  ];
  // A function without outputs would seem to succeed where there is no code.
  if (!layout.members) return [call(0, 0), target, "EXTCODESIZE ISZERO @failed JUMPI 1"];
  if (layout.dynamic) {
    const { value } = builder.slotsOf(node);
    return [
      [call(0, 0), "RETURNDATASIZE 20 SHR @inDoubt JUMPI", builder.call("receive", value)],
      [checkValue(builder, layout, load(value)), load(value)],
    ];
  }
  const outputs = builder.allocate(layout.size);
  return [
    [call(layout.size, outputs), layout.size, "RETURNDATASIZE LT @failed JUMPI"],
    [checkValue(builder, layout, outputs), outputs],
  ];
}
