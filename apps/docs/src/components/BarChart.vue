<script setup lang="ts">
import { type Bar, scaleBars } from "./bars.js";

defineProps<{ title: string; unit?: string; bars: readonly Bar[] }>();
</script>

<template>
  <figure class="bar-chart" :aria-label="title">
    <figcaption>{{ title }}</figcaption>
    <dl>
      <div
        v-for="bar in scaleBars(bars, unit)"
        :key="bar.label"
        :class="{ highlight: bar.highlight }"
      >
        <dt>{{ bar.label }}</dt>
        <dd>
          <span class="track"><span class="bar" :style="{ width: bar.width }"></span></span>
          <span class="value">{{ bar.text }}</span>
        </dd>
      </div>
    </dl>
  </figure>
</template>

<style scoped>
figure {
  margin: 24px 0;
  font-size: 14px;
}

figcaption {
  margin-bottom: 8px;
  font-weight: 600;
}

dl {
  display: grid;
  grid-template-columns: fit-content(35%) 1fr auto;
  gap: 6px 12px;
  margin: 0;
  line-height: 20px;
}

dl > div,
dd {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
  margin: 0;
}

dd {
  grid-column: 2 / -1;
}

.bar {
  display: block;
  min-width: 2px;
  height: 18px;
  border-radius: 0 3px 3px 0;
  background: var(--chart-neutral);
  forced-color-adjust: none;
  print-color-adjust: exact;
}

.value {
  text-align: right;
  white-space: nowrap;
  font-variant-numeric: tabular-nums;
}

.highlight {
  font-weight: 700;
}

.highlight .bar {
  background: var(--chart-highlight);
}
</style>
