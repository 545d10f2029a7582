// For EIP-712, which needs the codec's checks of single values, and none of its containers.
import { AbiEncodingError } from "../errors/classes.js";
import { toError, within } from "../errors/fault.js";
import { elementaryCoder } from "./codec/compile.js";
import { closeWriter, openWriter } from "./codec/Writer.js";
import { memoize } from "./memo.js";

const coderOf = /* @__PURE__ */ memoize(elementaryCoder);

/** The word of a value. For `string` and `bytes`, the contents without length or padding. */
export function encodeElementary(type: string, value: unknown, path: string): Uint8Array {
  const coder = coderOf(type);
  const writer = openWriter();
  try {
    coder.write(writer, value);
  } catch (thrown) {
    throw toError(within(thrown, path), AbiEncodingError);
  }
  const length = writer.view.getUint32(28);
  const encoded = closeWriter(writer);
  return coder.dynamic ? encoded.subarray(32, 32 + length) : encoded;
}
