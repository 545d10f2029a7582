import { computed, reactive } from "vue";
import { attempt } from "../input.js";
import { useWorker } from "../useWorker.js";
import type { Report } from "./run.js";
import { readSize, type Settings } from "./settings.js";

export function useQuery() {
  const form = reactive<Omit<Settings, "size"> & { size: string }>({
    sample: "Pools with a reserve",
    size: "100",
    node: "State overrides",
    gasCap: "50 million",
  });
  const size = computed(() => attempt(() => readSize(form.size)));
  const { output, failure, isBusy } = useWorker<Settings, Report>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    () => (size.value.value === undefined ? undefined : { ...form, size: size.value.value }),
  );
  const status = computed(() =>
    isBusy.value ? "Running the query…" : (output.value?.summary ?? failure.value),
  );
  return { form, size, report: output, status };
}
