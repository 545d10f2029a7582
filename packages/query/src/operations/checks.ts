// Code that accepts exactly the return data that the ABI codec accepts. It runs inside a read's
// routine, and keeps its own variables in memory so that any check can end that routine.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { bitsOf, fixedLength, isLeftAligned, isSigned } from "../core/words.js";
import { claim as claimRoutine } from "../evm/calling.js";
import { checkGas, load, store } from "../evm/runtime.js";

/** Jumps to `exit` when `word` has bits that a value of the type cannot have. */
export function checkWord(layout: Layout, word: Assembly, exit = "@failed"): Assembly {
  const bits = bitsOf(layout);
  const stray = isSigned(layout)
    ? ["DUP1", bits / 8 - 1, "SIGNEXTEND XOR"]
    : [bits, isLeftAligned(layout) ? "SHL" : "SHR"];
  return bits < 256 && [word, stray, exit, "JUMPI"];
}

/** Where a member's head stands in the tuple that starts at `at`. */
export function headOf({ members = [] }: Layout, position: number, at: Assembly): Assembly {
  const offset = members.slice(0, position).reduce((sum, { size }) => sum + size, 0);
  return typeof at === "number" ? at + offset : [at, offset > 0 && [offset, "ADD"]];
}

/** Fails unless the offset or length at `at` is under 2^32. */
const checkSize = (at: Assembly): Assembly => [at, "MLOAD 32 SHR @failed JUMPI"];

/** Checks the value that starts at `at`. The bounds of a static type are already checked. */
export function checkValue(builder: Builder, layout: Layout, at: Assembly): Assembly {
  const { dynamic, element, members, headSize } = layout;
  if (dynamic) builder.use(claimRoutine);
  const claim = (start: Assembly, size: Assembly) => dynamic && builder.call("claim", start, size);

  function checkPart(part: Layout, base: Assembly, head: Assembly): Assembly {
    if (!part.dynamic) return checkValue(builder, part, head);
    const start = builder.allocate();
    const follow = [checkSize(head), head, "MLOAD", base, "ADD", store(start)];
    return [follow, checkValue(builder, part, load(start))];
  }

  if (members) {
    return [
      claim(at, headSize),
      members.map((member, i) => checkPart(member, at, headOf(layout, i, at))),
    ];
  }
  if (!dynamic && !element) return checkWord(layout, [at, "MLOAD"]);

  const length = fixedLength(layout);
  const base = length ? at : [at, "32 ADD"];
  // The padding of `bytes` is not claimed, because solc 0.4 leaves it off the last value.
  const size = [length ?? [at, "MLOAD"], element && [element.size, "MUL"]];
  const bounds = [!length && [claim(at, 32), checkSize(at)], claim(base, size)];
  const head = builder.allocate();
  const checkElement = element && checkPart(element, base, load(head));
  if (!checkElement) return bounds;
  const next = [checkGas(), checkElement, load(head), element?.size, "ADD", store(head)];
  const hasMore = [base, size, "ADD", load(head), "LT"];
  return [bounds, base, store(head), builder.repeat(hasMore, next)];
}
