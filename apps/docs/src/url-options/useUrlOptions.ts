import { computed, onMounted, ref, watchEffect } from "vue";
import { attempt } from "../input.js";
import { chains, type Format, formats, readSelection, writeSelection } from "./link.js";

/** The parameter's text is the only state: the boxes are read from it and written to it. */
export function useUrlOptions() {
  const names = Object.values(chains);
  const currentFormat = ref<Format>("stable");
  const text = ref(writeSelection(["Ethereum", "Optimism", "Base"], currentFormat.value));
  const link = ref("");

  const reading = computed(() => attempt(() => readSelection(text.value, currentFormat.value)));
  const values = computed(() => reading.value.value ?? []);
  const strangers = computed(() => values.value.filter((value) => !names.includes(value)));
  const selected = computed({
    get: () => values.value.filter((value) => names.includes(value)),
    set: (next) => {
      text.value = writeSelection(next, currentFormat.value);
    },
  });
  const format = computed({
    get: () => currentFormat.value,
    set: (next) => {
      text.value = writeSelection(selected.value, next);
      currentFormat.value = next;
    },
  });
  const lengths = computed(() => [
    { label: "names, with commas", value: selected.value.join().length },
    ...formats.map((name) => ({
      label: name,
      value: writeSelection(selected.value, name).length,
      highlight: name === format.value,
    })),
  ]);

  onMounted(() => {
    const url = new URL(location.href);
    const found = formats.find((name) => url.searchParams.has(name));
    if (found) {
      currentFormat.value = found;
      text.value = url.searchParams.get(found) ?? "";
    }
    watchEffect(() => {
      for (const name of formats) url.searchParams.delete(name);
      url.searchParams.set(format.value, text.value);
      history.replaceState(history.state, "", url);
      link.value = url.href;
    });
  });

  function reload(): void {
    // A click on this page's own entry in the sidebar has taken the parameter out of the address.
    history.replaceState(history.state, "", link.value);
    location.reload();
  }

  return { names, formats, format, selected, text, reading, strangers, lengths, link, reload };
}
