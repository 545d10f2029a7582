/**
 * Replaces each part of a stream by the parts that `expand` gives for it. `expand` is called once more,
 * without a part, at the end.
 *
 * Parts go out one at a time as they are asked for. A `TransformStream` would queue them all, and
 * Node takes quadratic time to empty a long queue.
 */
export function expandStream<Part>(
  source: ReadableStream<Part>,
  expand: (part: Part | undefined) => Part[],
): ReadableStream<Part> {
  const reader = source.getReader();
  let waiting: Iterator<Part> = [].values();
  let isEnded = false;

  async function nextPart(): Promise<Part | undefined> {
    let next = waiting.next();
    while (next.done && !isEnded) {
      const { done, value } = await reader.read();
      isEnded = done;
      waiting = expand(value).values();
      next = waiting.next();
    }
    return next.value;
  }

  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const part = await nextPart();
          if (part === undefined) controller.close();
          else controller.enqueue(part);
        } catch (error) {
          // Otherwise the provider would go on generating for nobody.
          await reader.cancel(error);
          throw error;
        }
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
