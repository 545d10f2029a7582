import { encodeElementary } from "@ethin/abi/internal/elementary";
import type { Hash } from "@ethin/primitives/Hash";
import { hashBytes, hashString } from "@ethin/primitives/Keccak256";
import { fold, type Root } from "./fold.js";
import { encodeType } from "./schema.js";

function hashWords(words: readonly Uint8Array[]): Hash {
  const joined = new Uint8Array(32 * words.length);
  for (const [i, word] of words.entries()) joined.set(word, 32 * i);
  return hashBytes(joined);
}

/** EIP-712's `hashStruct`. Each value stands as 32 bytes in the struct or the array that holds it. */
export function hashRoot(root: Root): Hash {
  const typeHashes = new Map<string, Hash>();
  return fold<Uint8Array>(root, {
    elementary(type, value, path) {
      const encoded = encodeElementary(type, value, path);
      return type === "string" || type === "bytes" ? hashBytes(encoded) : encoded;
    },
    array: hashWords,
    struct(type, members) {
      const typeHash = typeHashes.get(type) ?? hashString(encodeType(root.types, type));
      typeHashes.set(type, typeHash);
      return hashWords([typeHash, ...members]);
    },
  }) as Hash;
}
