import { computed, onMounted, ref, watchEffect } from "vue";
import { attempt } from "../input.js";
import { chains, type Format, formats, readSelection, writeSelection } from "./link.js";

/** A click on this page's own entry in the sidebar drops the parameter, and may mount the page anew. */
const LAST_LINK = "url-options playground";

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

  /** Takes over the selection in a link, if it has one. */
  function adopt({ searchParams }: URL): boolean {
    const found = formats.find((name) => searchParams.has(name));
    if (!found) return false;
    currentFormat.value = found;
    text.value = searchParams.get(found) ?? "";
    return true;
  }

  onMounted(() => {
    const url = new URL(location.href);
    if (!adopt(url)) adopt(new URL(sessionStorage.getItem(LAST_LINK) ?? url));
    watchEffect(() => {
      for (const name of formats) url.searchParams.delete(name);
      url.searchParams.set(format.value, text.value);
      history.replaceState(history.state, "", url);
      link.value = url.href;
      sessionStorage.setItem(LAST_LINK, url.href);
    });
  });

  function reload(): void {
    // The address may have lost the parameter since the link was written.
    history.replaceState(history.state, "", link.value);
    location.reload();
  }

  return { names, formats, format, selected, text, reading, strangers, lengths, link, reload };
}
