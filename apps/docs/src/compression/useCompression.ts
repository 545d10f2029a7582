import * as CallData from "ethin/CallData";
import { computed, onMounted, onUnmounted, ref, shallowRef, watch } from "vue";
import { attempt, readCallData } from "../input.js";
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
  const report = shallowRef<ReturnType<typeof toReport>>();
  const status = ref("");

  let worker: Worker | undefined;
  let isBusy = false;

  function stop() {
    worker?.terminate();
    worker = undefined;
    isBusy = false;
  }

  function start(data: string | undefined) {
    // A run cannot be interrupted, and its answer would be for older input.
    if (isBusy) stop();
    report.value = undefined;
    status.value = data ? "Running each decoder…" : "";
    if (!data) return;
    isBusy = true;
    worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data: measurements }) => {
      isBusy = false;
      report.value = toReport(measurements);
      status.value = report.value.summary;
    };
    worker.onerror = ({ message = "it did not load" }) => {
      stop();
      status.value = `The EVM failed: ${message}`;
    };
    worker.postMessage(data);
  }

  onMounted(() => watch(() => input.value.value, start, { immediate: true }));
  onUnmounted(stop);
  return { sampleNames, sample, text, input, report, status };
}
