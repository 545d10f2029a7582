import { formatNumber, percent } from "../format.js";

export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly highlight?: boolean;
}

/** Bars start at zero, and the longest fills the chart. */
export function scaleBars(bars: readonly Bar[], unit = "") {
  const longest = Math.max(...bars.map(({ value }) => value));
  const suffix = /^[×%]?$/.test(unit) ? unit : ` ${unit}`;
  return bars.map((bar) => ({
    ...bar,
    width: percent(bar.value, longest),
    text: formatNumber(bar.value) + suffix,
  }));
}
