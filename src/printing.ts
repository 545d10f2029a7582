import { printAsHex } from "@ethin/primitives/Bytes";

/** The functions that give bytes, or values that hold bytes. */
const GIVES_BYTES: readonly string[] = [
  "decode",
  "decodeData",
  "decodeLog",
  "decodeParameters",
  "decodeParams",
  "decodeResult",
  "decodeRevert",
  "encode",
  "encodePacked",
  "encodeParameters",
  "encodeParams",
  "encodeResult",
  "encodeTopics",
  "getSelector",
  "findSelectorCollisions",
  "keccak256Many",
  "concat",
  "slice",
  "pad",
  "trim",
];

/** A copy of a module, and of the modules in it, whose functions give bytes that print as hex. */
export function printing<Module extends object>(module: Module): Module {
  const members = Object.entries(module).map(([name, member]) => {
    if (GIVES_BYTES.includes(name))
      return [name, (...args: unknown[]) => printAsHex(member(...args))];
    const isModule = typeof member === "object" && !ArrayBuffer.isView(member);
    return [name, isModule ? printing(member) : member];
  });
  return Object.fromEntries(members);
}
