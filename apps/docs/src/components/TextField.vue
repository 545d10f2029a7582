<script setup lang="ts">
import { useId } from "vue";

const props = defineProps<{ label: string; error?: string; rows?: number; numeric?: boolean }>();
const text = defineModel<string>();
const id = useId();
const attributes = () => ({
  id,
  spellcheck: false,
  autocomplete: "off",
  autocapitalize: "off",
  "aria-invalid": props.error !== undefined,
  "aria-describedby": `${id}-error`,
});
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <textarea v-if="rows" v-model="text" v-bind="attributes()" :rows="rows"></textarea>
    <input v-else v-model="text" v-bind="attributes()" :inputmode="numeric ? 'numeric' : 'text'">
    <div :id="`${id}-error`" class="error" aria-live="polite">{{ error }}</div>
  </div>
</template>
