/**
 * Finds the first of `tags` in `chunk`, at or after `from`. If there is none, `tag` is `undefined`
 * and `at` is where plain text ends: the rest could be the start of a tag that the next chunk ends.
 */
export function findTag(
  chunk: string,
  from: number,
  tags: readonly string[],
): { at: number; tag?: string } {
  for (let at = from; at < chunk.length; at++) {
    const code = chunk.charCodeAt(at);
    for (const tag of tags) {
      if (tag.charCodeAt(0) !== code) continue;
      if (chunk.startsWith(tag, at)) return { at, tag };
      if (chunk.length - at < tag.length && tag.startsWith(chunk.slice(at))) return { at };
    }
  }
  return { at: chunk.length };
}
