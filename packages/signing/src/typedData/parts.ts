import { mismatch, type Root, toDomainRoot, toRoot } from "./fold.js";
import { DOMAIN } from "./schema.js";
import type { TypedData } from "./types.js";

/** The domain and the message. Typed data whose primary type is the domain has no message. */
export function toParts(typedData: TypedData): [Root, Root?] {
  // A wallet is asked to sign JSON text, which is easy to pass on unparsed.
  if (Object(typedData) !== typedData) throw mismatch("typedData", "an object", typedData);
  const { domain, types, primaryType, message } = typedData;
  const first = toDomainRoot(domain ?? {}, types);
  if (primaryType === DOMAIN) return [first];
  return [first, toRoot({ ...first.types, ...types }, primaryType, message, "message")];
}
