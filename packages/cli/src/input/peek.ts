/**
 * Reads the start of a stream until its parts measure `amount`. `all` then gives the whole stream,
 * with that start.
 */
export async function peek<Part>(
  parts: AsyncIterable<Part> | Iterable<Part>,
  measure: (part: Part) => number,
  amount: number,
): Promise<{ start: Part[]; all: AsyncGenerator<Part> }> {
  const rest = (async function* () {
    yield* parts;
  })();
  const start: Part[] = [];
  for (let total = 0; total < amount; ) {
    const next = await rest.next();
    if (next.done) break;
    start.push(next.value);
    total += measure(next.value);
  }
  async function* all() {
    yield* start;
    yield* rest;
  }
  return { start, all: all() };
}
