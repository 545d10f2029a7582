<script setup lang="ts">
import { phases, type Timeline } from "./timeline.js";

defineProps<{ timeline: Timeline }>();
</script>

<template>
  <figure class="timeline" aria-label="Timeline">
    <figcaption>
      <span v-for="(text, phase) in phases" :key="phase"><i :class="phase"></i>{{ text }}</span>
    </figcaption>
    <div class="axis" aria-hidden="true">
      <span v-for="tick in timeline.ticks" :key="tick">{{ tick }}</span>
    </div>
    <div
      v-for="(request, i) in timeline.requests"
      :key="i"
      class="request"
      role="img"
      :aria-label="request.description"
    >
      <span>{{ request.size }}</span>
      <div class="lines" :style="{ backgroundSize: timeline.gridWidth }">
        <div v-for="(line, j) in request.lines" :key="j">
          <i v-for="(span, phase) in line" :key="phase" :class="phase" :style="span"></i>
        </div>
      </div>
    </div>
  </figure>
</template>

<style scoped>
.timeline {
  --label-width: 60px;
  padding-right: 24px;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 14px;
}

figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 20px;
  margin-bottom: 16px;
  font-size: 13px;
}

figcaption span {
  display: flex;
  align-items: center;
  gap: 6px;
}

i {
  width: 20px;
  height: 7px;
  forced-color-adjust: none;
}

/* Thickness tells the phases apart where colour does not. */
.limiter {
  height: 2px;
  background: var(--chart-neutral);
}

.batch {
  height: 4px;
  background: var(--chart-warm);
}

.flight {
  min-width: 2px;
  background: var(--chart-highlight);
}

.axis {
  display: flex;
  justify-content: space-between;
  margin: 0 0 6px var(--label-width);
}

.axis span {
  display: flex;
  justify-content: center;
  width: 0;
  white-space: nowrap;
}

.request {
  display: grid;
  grid-template-columns: var(--label-width) 1fr;
  align-items: center;
  border-top: 1px solid var(--vp-c-divider);
}

.lines {
  padding: 4px 0;
  border-right: 1px solid var(--vp-c-divider);
  background-image: linear-gradient(to right, var(--vp-c-divider) 1px, transparent 1px);
}

.lines > div {
  position: relative;
  display: flex;
  align-items: center;
  height: 9px;
}

.lines i {
  position: absolute;
}
</style>
