import type { Bytes } from "@ethin/primitives/Bytes";
import { AbiEncodingError } from "./errors/classes.js";
import { refuse } from "./errors/fault.js";
import type { Coder } from "./internal/codec/Coder.js";
import { eachPart, keepOnly, writeContents } from "./internal/codec/inPlace.js";
import { toEncodingError } from "./internal/codec/run.js";
import { closeWriter, openWriter, type Writer } from "./internal/codec/Writer.js";
import { listCoder } from "./internal/listCoder.js";
import type { ParameterLike } from "./types/model.js";
import type { InputValues } from "./types/values.js";

/** Where the value of an elementary type starts in its word, and how many bytes it has. */
function extent(type: string): [offset: number, size: number] {
  const width = Number(/\d+/.exec(type));
  if (type.startsWith("bytes")) return [0, width];
  if (type === "function") return [0, 24];
  const size = type === "address" ? 20 : type === "bool" ? 1 : width / 8;
  return [32 - size, size];
}

function writePacked(writer: Writer, coder: Coder, value: unknown, inArray: boolean): void {
  if (coder.type.startsWith("(")) refuse(coder.type, "a type that packed mode has, not a tuple");
  const start = writer.end;
  if (coder.toList)
    eachPart(coder, value, (element, part) => writePacked(writer, element, part, true));
  else if (coder.dynamic) writeContents(writer, coder, value, false);
  else {
    coder.write(writer, value);
    if (inArray) return;
    const [offset, size] = extent(coder.type);
    keepOnly(writer, start, start + offset, size);
  }
}

/**
 * Encodes values as Solidity's `abi.encodePacked` does: without offsets or lengths, and with
 * padding only for the elements of arrays. The result cannot be decoded, and two dynamic values
 * side by side are ambiguous.
 *
 * @example
 * ```ts
 * import { encodePacked } from "ethin/Abi";
 *
 * encodePacked(["uint16", "string"], [1, "hi"]); // 0x00016869
 * ```
 * @param params The types, each as text such as `"uint256"` or as `{ type, name?, components? }`.
 * @param values An array with one value for each type.
 * @returns The packed bytes.
 * @throws `AbiEncodingError` if a value does not fit its type, or a type is a tuple.
 */
export function encodePacked<const Params extends readonly ParameterLike[]>(
  params: Params,
  values: NoInfer<InputValues<Params>>,
): Bytes {
  const list = listCoder(params, AbiEncodingError);
  const writer = openWriter();
  try {
    eachPart(list, values, (coder, value) => writePacked(writer, coder, value, false));
  } catch (thrown) {
    throw toEncodingError(thrown);
  }
  return closeWriter(writer) as Bytes;
}
