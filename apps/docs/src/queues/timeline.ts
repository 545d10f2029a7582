import { countOf, formatNumber, percent } from "../format.js";
import type { Batch } from "./simulate.js";

export const phases = {
  limiter: "Waits for the limiter",
  batch: "Waits for its batch",
  flight: "In flight",
};

const formatTime = (ms: number) => `${formatNumber(Math.round(ms))} ms`;

/** The least of 1, 2, 5, 10, 20 … that covers `end` in five steps. */
function tickStep(end: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, end / 5)));
  return power * ([1, 2, 5].find((factor) => factor * power * 5 >= end) ?? 10);
}

/** A group for each request, with a line for each of its calls. */
export function toTimeline(batches: readonly Batch[]) {
  const end = Math.max(...batches.map(({ answered }) => answered));
  const step = tickStep(end);
  const steps = Math.ceil(end / step);
  const span = (from: number, to: number) => ({
    left: percent(from, steps * step),
    width: percent(to - from, steps * step),
  });
  const callCount = batches.reduce((sum, { calls }) => sum + calls.length, 0);
  return {
    summary: `${countOf(callCount, "call")} in ${countOf(batches.length, "request")}, answered after ${formatTime(end)}.`,
    ticks: Array.from({ length: steps + 1 }, (_, i) =>
      step < 1000 ? formatTime(i * step) : `${formatNumber((i * step) / 1000)} s`,
    ),
    gridWidth: percent(1, steps),
    requests: batches.map(({ calls, sent, answered }) => ({
      size: countOf(calls.length, "call"),
      description: `${countOf(calls.length, "call")}, sent at ${formatTime(sent)}`,
      lines: calls.map(({ made, admitted }) => ({
        limiter: span(made, admitted),
        batch: span(admitted, sent),
        flight: span(sent, answered),
      })),
    })),
  };
}

export type Timeline = ReturnType<typeof toTimeline>;
