import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Node } from "../graph/node.js";
import { fixedLength, isContainer, isSigned } from "../graph/words.js";
import type { Builder } from "./Builder.js";
import { checkWord, headOf } from "./checks.js";
import { callContract } from "./read.js";
import { afford, load } from "./runtime.js";

/** The word of an elementary part, or where the encoding of any other starts. */
const locate = (part: Layout, base: Assembly, head: Assembly): Assembly =>
  part.dynamic ? [head, "MLOAD", base, "ADD"] : [head, !isContainer(part) && "MLOAD"];

/** Pushes the value of a node from those of its arguments. */
export function operate(builder: Builder, node: Node, values: readonly Assembly[]): Assembly {
  const [a, b] = values;
  const layout = node.layout as Layout;
  const [first, second] = node.args.map((arg) => arg.layout) as [Layout, Layout];
  const sign = (of: Layout, word: Assembly) => (isSigned(of) ? [word, "255 SHR"] : 0);
  switch (node.op) {
    case "read":
      return callContract(builder, node, values);
    case "account":
      // The program's own address holds other code than it does on the chain.
      return [a, "ADDRESS EQ @inDoubt JUMPI 0", afford(), a, node.property.assembly];
    case "input": {
      const window = builder.allocate(96);
      const { width } = node;
      builder.columns.set(node, window);
      return [
        [load(window), a, "SUB"], //                                  position
        [load(window + 32), "DUP2 LT ISZERO @stop JUMPI"], //         the next page will bring it
        [width, "MUL", load(window + 64), "ADD CALLDATALOAD", 256 - 8 * width, "SHR"],
      ];
    }
    case "member":
      return locate(layout, a, headOf(first, node.position, a));
    case "length":
      return fixedLength(first) ?? [a, "MLOAD"];
    case "element": {
      const base = fixedLength(first) ? a : [a, "32 ADD"];
      const head = [b, layout.size, "MUL", base, "ADD"];
      return [values[2], b, "LT ISZERO @failed JUMPI", locate(layout, base, head)];
    }
    case "narrow": {
      const checkSign = isSigned(first) !== isSigned(layout) && [a, "255 SHR @inDoubt JUMPI"];
      return [checkSign, checkWord(layout, a, "@inDoubt"), a];
    }
    case "add":
      return [a, b, "ADD"];
    case "subtract":
      // A negative number taken from a huge one could wrap around to a small one.
      return [sign(second, b), a, "255 SHR", sign(first, a), "LT AND @inDoubt JUMPI", b, a, "SUB"];
    case "less":
      // Words of one sign compare as they are. Otherwise the signs decide.
      return [b, a, "LT", sign(first, a), sign(second, b), "SUB SLT"];
    case "equal": {
      const [left, right] = node.args.map((arg, i) => [values[i], first.dynamic && hashOf(arg)]);
      return [left, right, "EQ", sign(first, a), sign(second, b), "EQ AND"];
    }
    default:
      return undefined;
  }
}

/** Turns where a `string` or `bytes` starts into its hash, which JavaScript's values already are. */
const hashOf = ({ op }: Node): Assembly =>
  op !== "known" && op !== "input" && ["DUP1 MLOAD DUP1", afford(), "SWAP1 32 ADD KECCAK256"];
