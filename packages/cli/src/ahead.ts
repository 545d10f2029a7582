/** Gives `work`'s result for each item in order, with up to `count` of them under way at once. */
export async function* mapAhead<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  count: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for await (const item of items) {
    const result = work(item);
    // Its failure is reported in its turn.
    result.catch(() => {});
    if (running.push(result) === count) yield running.shift() as Promise<Result>;
  }
  yield* running;
}
