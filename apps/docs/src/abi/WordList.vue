<script setup lang="ts">
import { formatOffset, type Word } from "./words.js";

defineProps<{ selector: string; signature: string; words: readonly Word[] }>();
</script>

<template>
  <ol class="words" aria-label="Words">
    <li>
      <span class="at mono">start</span>
      <div>
        <div><strong>selector</strong> of {{ signature }}</div>
        <div class="hex mono">{{ selector }}</div>
      </div>
    </li>
    <li v-for="word in words" :key="word.at">
      <span class="at mono">{{ formatOffset(word.at) }}</span>
      <div>
        <div v-for="label in word.labels" :key="label.path">
          <strong>{{ label.path }}</strong> <code>{{ label.type }}</code> {{ label.meaning }}
        </div>
        <div v-if="word.labels.length === 0">Not the start of any value</div>
        <div class="hex mono">{{ word.hex }}</div>
      </div>
    </li>
  </ol>
</template>

<style scoped>
.words {
  padding: 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  font-size: 14px;
  list-style: none;
}

.words > li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 16px;
  margin: 0;
  padding: 8px 16px;
}

.words > li + li {
  border-top: 1px solid var(--vp-c-divider);
}

.at,
.hex {
  color: var(--vp-c-text-2);
}
</style>
