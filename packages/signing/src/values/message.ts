import * as Bytes from "@ethin/primitives/Bytes";
import { InvalidValueError } from "@ethin/primitives/Errors";

/** Text, which is signed as UTF-8 even if it looks like hex; or bytes, which `{ raw }` takes as hex. */
export type SignableMessage = string | Uint8Array | { readonly raw: Uint8Array | `0x${string}` };

export function readMessage(message: SignableMessage): Uint8Array {
  if (typeof message === "string") return Bytes.fromString(message);
  const raw = Bytes.is(message) ? message : Object(message).raw;
  if (raw !== undefined) return Bytes.from(raw);
  throw new InvalidValueError(message, "a message: text, bytes or { raw }");
}
