import { computed, reactive, ref, watch } from "vue";
import { attempt, readWholeNumber } from "../input.js";
import { useWorker } from "../useWorker.js";
import type { Report } from "./run.js";
import { SAMPLES } from "./samples.js";
import type { Settings } from "./settings.js";

/** The code runs once the typing has paused for this long. */
const PAUSE_MS = 400;

export function useQuery() {
  const form = reactive({
    ...(SAMPLES["Pools with a reserve"] as { code: string; isLive: boolean }),
    size: "100",
    node: "State overrides" as Settings["node"],
    gasCap: "50 million" as Settings["gasCap"],
  });
  const typed = ref(form.code);
  watch(
    () => form.code,
    (code, _, onCleanup) => {
      const timer = setTimeout(() => {
        typed.value = code;
      }, PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    },
  );
  const isShown = ({ code, isLive }: { code: string; isLive: boolean }) =>
    code === form.code && isLive === form.isLive;
  const sample = computed({
    get: () => Object.entries(SAMPLES).find(([, one]) => isShown(one))?.[0] ?? "",
    set(name) {
      Object.assign(form, SAMPLES[name as keyof typeof SAMPLES]);
      typed.value = form.code;
    },
  });
  const size = computed(() => attempt(() => readWholeNumber(form.size, 0, 1000)));

  function toSettings(): Settings | undefined {
    const [{ isLive, node, gasCap }, { value }] = [form, size.value];
    return value === undefined
      ? undefined
      : { code: typed.value, isLive, size: value, node, gasCap };
  }

  const { output, failure, isBusy } = useWorker<Settings, Report>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    toSettings,
  );
  const status = computed(() =>
    isBusy.value
      ? "Running the query… An edit stops it."
      : (output.value?.summary ?? failure.value),
  );
  return { form, sample, size, report: output, status };
}
