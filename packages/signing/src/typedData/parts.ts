import { type Root, toDomainRoot, toRoot } from "./fold.js";
import { DOMAIN } from "./schema.js";
import type { TypedData } from "./types.js";

/** The domain and the message. Typed data whose primary type is the domain has no message. */
export function toParts({ domain, types, primaryType, message }: TypedData): [Root, Root?] {
  const first = toDomainRoot(domain ?? {}, types);
  if (primaryType === DOMAIN) return [first];
  return [first, toRoot({ ...first.types, ...types }, primaryType, message, "message")];
}
