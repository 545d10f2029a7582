import * as CallData from "ethin/CallData";
import { computed, ref } from "vue";
import { attempt, readCallData } from "../input.js";
import { useWorker } from "../useWorker.js";
import { toReport } from "./report.js";
import { samples } from "./samples.js";

const MAX_SIZE = 256 * 1024;

export function useCompression() {
  const texts = new Map(
    Object.entries(samples).map(([name, make]) => [name, CallData.toHex(make()) as string]),
  );
  const sampleNames = [...texts.keys()];
  const text = ref([...texts.values()][0] ?? "");
  const sample = computed({
    get: () => sampleNames.find((name) => texts.get(name) === text.value) ?? "",
    set: (name) => {
      text.value = texts.get(name) ?? "";
    },
  });
  const input = computed(() => attempt(() => CallData.toHex(readCallData(text.value, MAX_SIZE))));
  const { output, failure, isBusy } = useWorker<string, Parameters<typeof toReport>[0]>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    () => input.value.value,
  );
  const report = computed(() => output.value && toReport(output.value));
  const status = computed(() =>
    isBusy.value ? "Running each decoder…" : (report.value?.summary ?? failure.value),
  );
  return { sampleNames, sample, text, input, report, status };
}
