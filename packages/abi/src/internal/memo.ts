/** Remembers what `parse` gave for recent texts. Strings cannot be the keys of a `WeakMap`. */
export function memoize<Result>(
  parse: (text: string) => Result,
  capacity = 512,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (!result) {
      result = parse(text);
      if (results.size === capacity) results.clear();
      results.set(text, result);
    }
    return result;
  };
}
