import type { RateLimitAlgorithm } from "ethin/utils";
import { computed, onMounted, reactive, ref, shallowRef, watch } from "vue";
import { attempt, readWholeNumber } from "../input.js";
import { type Scenario, simulate } from "./simulate.js";
import { type Timeline, toTimeline } from "./timeline.js";

const algorithms: RateLimitAlgorithm[] = ["sliding-window", "token-bucket", "fixed-window"];

function numberField(label: string, initial: number, least: number, most: number) {
  const text = ref(String(initial));
  const reading = computed(() => attempt(() => readWholeNumber(text.value, least, most)));
  const [value, error] = [computed(() => reading.value.value), computed(() => reading.value.error)];
  return reactive({ label, text, value, error });
}

export function useQueues() {
  const algorithm = ref<RateLimitAlgorithm>("sliding-window");
  const fields = {
    maxRequests: numberField("Limit (calls)", 10, 1, 1000),
    interval: numberField("Interval (ms)", 1000, 1, 60_000),
    maxBatchSize: numberField("Batch size", 4, 1, 1000),
    maxWaitTime: numberField("Batch wait (ms)", 150, 0, 60_000),
    calls: numberField("Calls to make", 30, 1, 200),
    spacing: numberField("Spacing (ms)", 40, 0, 60_000),
    latency: numberField("Latency (ms)", 200, 1, 60_000),
  };
  const scenario = computed(() => {
    if (Object.values(fields).some(({ error }) => error)) return undefined;
    const numbers = Object.entries(fields).map(([name, { value }]) => [name, value]);
    return { algorithm: algorithm.value, ...Object.fromEntries(numbers) } as Scenario;
  });
  const timeline = shallowRef<Timeline>();

  async function redraw(current: Scenario | undefined) {
    const next = current && toTimeline(await simulate(current));
    if (current === scenario.value) timeline.value = next;
  }

  onMounted(() => watch(scenario, redraw, { immediate: true }));
  return { algorithms, algorithm, fields, timeline };
}
