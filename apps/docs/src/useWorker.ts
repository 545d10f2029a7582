import { onMounted, onUnmounted, ref, shallowRef, watch } from "vue";

/** Has a worker answer each new value of `input`. With `undefined`, there is nothing to answer. */
export function useWorker<Input, Output>(create: () => Worker, input: () => Input | undefined) {
  const output = shallowRef<Output>();
  const failure = ref("");
  const isBusy = ref(false);
  let worker: Worker | undefined;

  function stop() {
    worker?.terminate();
    worker = undefined;
    isBusy.value = false;
  }

  function start(data: Input | undefined) {
    // A run cannot be interrupted, and its answer would be for older input.
    if (isBusy.value) stop();
    output.value = undefined;
    failure.value = "";
    if (data === undefined) return;
    isBusy.value = true;
    worker ??= create();
    worker.onmessage = (event) => {
      isBusy.value = false;
      output.value = event.data;
    };
    worker.onerror = ({ message = "it did not load" }) => {
      stop();
      failure.value = `The EVM failed: ${message}`;
    };
    worker.postMessage(data);
  }

  onMounted(() => watch(input, start, { immediate: true }));
  onUnmounted(stop);
  return { output, failure, isBusy };
}
