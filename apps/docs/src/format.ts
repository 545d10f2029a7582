/** The same in every locale, so that a prerendered page matches the browser's. */
export function formatNumber(value: number): string {
  const digits = Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : {};
  return value.toLocaleString("en-US", digits);
}

export function countOf(value: number, noun: string): string {
  return `${formatNumber(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** `value` as a CSS percentage of `whole`. */
export function percent(value: number, whole: number): string {
  return `${whole > 0 ? (100 * value) / whole : 0}%`;
}
