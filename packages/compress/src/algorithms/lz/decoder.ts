import type { Assembly, EvmVersion } from "../../evm/assembler.js";
import type { Format, Kind } from "./format.js";

/** A copy's operand is a position, which is cheaper to read, wherever every position fits it. */
export const holdsPosition = ({ operand }: Kind, size: number) =>
  operand > 1 && size <= 256 ** operand;

/**
 * The first byte of a token is `base + step * n`. The middle kinds count down, and the outer ones
 * up, because that takes the decoder the fewest instructions. No token has an `n` of 0.
 */
export function firstBytes(format: Format): { base: number; step: number }[] {
  let next = 0;
  return format.map(({ action, max }, index) => {
    const lowest = next;
    next += max + 1;
    if (action === "word") return { base: lowest - 1, step: 1 };
    const countsUp = index === 0 || (index > 1 && index === format.length - 1);
    return countsUp ? { base: lowest, step: 1 } : { base: lowest + max, step: -1 };
  });
}

/** A decoder that knows the kinds of `format` and no others. It writes to memory from 0 on. */
export function decoderFor(format: Format, size: number, evmVersion: EvmVersion): Assembly {
  const bases = firstBytes(format);
  const branches = format.map((kind, index): Assembly => {
    const isLast = index === format.length - 1;
    // Leaves `n` for a token of this kind, and a negative number for one of a later kind.
    const number =
      index === 1 ? [bases[1]?.base, "SUB"] : index > 1 && !isLast && [kind.max + 1, "ADD"];
    // The last kind gets `-n` for a word, and one less for a literal.
    if (kind.action === "word") return [number, "DUP1 SWAP2 SUB SWAP1 31 AND"];
    if (isLast) return index > 1 ? "NOT" : number;

    if (kind.scale === 0 && (kind.action === "zeros" || kind.action === "literal")) {
      const isThisKind = index === 0 ? [kind.max + 1, "GT"] : "0 SLT";
      return [number, "DUP1", isThisKind, `@${kind.action} JUMPI`];
    }
    const isLaterKind = index === 0 ? [kind.max, "LT"] : "0 SGT";
    return [
      [number, "DUP1", isLaterKind, `@after${index} JUMPI`],
      handle(kind, index, size, evmVersion),
      `after${index}:`,
    ];
  });
  const literalKinds = format.filter(({ action }) => action === "literal" || action === "word");

  return [
    "0 0 token:", //                               in out
    "1 DUP3 ADD SWAP2 CALLDATALOAD 0 BYTE", //     in out byte
    branches, //                                   in out n
    literalKinds.length > 1 && "literal:",
    "DUP1 DUP4 DUP4 CALLDATACOPY",
    format.some(({ operand }) => operand > 0)
      ? "DUP1 advance: DUP4 ADD SWAP3 POP" //      `in` moves past a literal or an operand
      : "SWAP2 DUP3 ADD SWAP2",
    "zeros: ADD", //                               in out
    "CALLDATASIZE DUP3 LT @token JUMPI",
  ];
}

/** From `in out n`. Each ends by skipping over what it has written. */
function handle(kind: Kind, index: number, size: number, evmVersion: EvmVersion): Assembly {
  if (kind.action === "recall") return "5 SHL DUP2 SUB MLOAD DUP2 MSTORE 32 @zeros JUMP";
  if (kind.action === "array") {
    return [
      ["array: DUP3 CALLDATALOAD", 8 * kind.padding, "SHR DUP3 MSTORE"],
      ["SWAP2", 32 - kind.padding, "ADD SWAP2 SWAP1 32 ADD SWAP1"],
      "0 NOT ADD DUP1 @array JUMPI @zeros JUMP",
    ];
  }
  const toBytes = kind.scale > 0 && [kind.scale, "SHL"];
  if (kind.action !== "copy") return [toBytes, `@${kind.action} JUMP`];
  const wordByWord = [
    `0 copy${index}:`, //                                    in out n n source i
    "DUP2 DUP2 ADD MLOAD DUP2 DUP7 ADD MSTORE",
    `32 ADD DUP3 DUP2 LT @copy${index} JUMPI`,
    "POP POP DUP3 ADD 0 SWAP1 MSTORE", //                    what ran over is zero again
  ];
  return [
    toBytes,
    "DUP1 DUP4 CALLDATALOAD",
    kind.operand === 1 ? "0 BYTE 5 SHL" : [256 - 8 * kind.operand, "SHR"],
    !holdsPosition(kind, size) && "DUP4 SUB", //             in out n n source
    evmVersion === "cancun" ? "DUP4 MCOPY" : wordByWord, //  in out n
    [kind.operand, "@advance JUMP"],
  ];
}
