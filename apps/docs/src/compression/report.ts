import type { Bar } from "../components/bars.js";
import { countOf } from "../format.js";
import type { Measurement } from "./measure.js";

function verdict({ run }: Measurement): string {
  if (!run) return "Not run: the request would be no shorter";
  return run.isIntact ? "✓ The same bytes came back" : "✗ Other bytes came back";
}

function highlightLeast(bars: readonly Bar[]): Bar[] {
  const least = Math.min(...bars.map(({ value }) => value));
  return bars.map((bar) => ({ ...bar, highlight: bar.value === least }));
}

/** What the page shows of the measurements, the first of which is the plain call. */
export function toReport(measurements: readonly Measurement[]) {
  const [plain, ...algorithms] = measurements as [Measurement, ...Measurement[]];
  const [best] = algorithms.filter(({ run }) => run).sort((a, b) => a.size - b.size);
  const before = countOf(plain.size, "byte");
  return {
    summary: best
      ? `${best.name} sends ${countOf(best.size, "byte")} in place of ${before}: ${(plain.size / best.size).toFixed(1)}× fewer.`
      : `No algorithm saves as much as its state override adds to the request, so these ${before} are sent as they are.`,
    sizes: measurements.map((one) => ({
      label: one.name,
      value: one.size,
      highlight: one === (best ?? plain),
    })),
    gas: highlightLeast(
      measurements.flatMap(({ name, run }) => (run ? { label: name, value: run.gas } : [])),
    ),
    checks: algorithms.map((algorithm) => ({ name: algorithm.name, verdict: verdict(algorithm) })),
  };
}
