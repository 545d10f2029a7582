// Numbers as messages show them.

/** `12,345`. Quicker to start than `toLocaleString`, which loads locale data. */
export const showCount = (count: number | bigint): string =>
  String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** `1 holder`, `2 holders`. */
export const plural = (count: number | bigint, noun: string): string =>
  `${showCount(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;

export function showBytes(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function showDuration(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A line of progress with the rate and the time left, both judged by this run's work alone. */
export function measureProgress(noun: string, total: number, getDone: () => number): () => string {
  const start = performance.now();
  const before = getDone();
  return () => {
    const done = getDone();
    const count = `Read ${showCount(done)} of ${plural(total, noun)}`;
    if (done === before) return `${count}…`;
    const rate = ((done - before) * 1000) / (performance.now() - start);
    const left = showDuration((total - done) / rate);
    return `${count}, ${showCount(Math.ceil(rate))} a second, ${left} left…`;
  };
}
