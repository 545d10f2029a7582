<script setup lang="ts">
import { useId } from "vue";

defineProps<{ label: string; options: readonly string[] }>();
const choice = defineModel<string>();
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="choice">
      <option v-if="!choice" value="" disabled>Your own</option>
      <option v-for="option in options" :key="option" :value="option">{{ option }}</option>
    </select>
  </div>
</template>
