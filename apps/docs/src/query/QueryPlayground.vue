<script setup lang="ts">
import BarChart from "../components/BarChart.vue";
import SelectField from "../components/SelectField.vue";
import TextField from "../components/TextField.vue";
import { SAMPLES } from "./samples.js";
import { GAS_CAPS, NODES } from "./settings.js";
import { useQuery } from "./useQuery.js";

const { form, sample, size, report, status } = useQuery();
</script>

<template>
  <div class="panel">
    <SelectField v-model="sample" label="Sample" :options="Object.keys(SAMPLES)" />
    <TextField v-model="form.code" class="code" label="Query" :rows="17" :error="report?.error" />
    <label class="choice"
      ><input v-model="form.isLive" type="checkbox">Watch it for four blocks</label
    >
    <SelectField v-model="form.node" label="The node takes" :options="Object.keys(NODES)" />
    <div class="columns">
      <TextField v-model="form.size" label="List length" numeric :error="size.error" />
      <SelectField v-model="form.gasCap" label="Its gas cap" :options="Object.keys(GAS_CAPS)" />
    </div>
  </div>
  <p role="status"><strong>{{ status }}</strong></p>
  <BarChart v-if="report?.blocks" title="Bytes received" :bars="report.blocks" />
  <table v-if="report?.rows?.length" class="results">
    <caption>
      The first rows
    </caption>
    <thead>
      <tr>
        <th v-for="column in report.columns" :key="column" scope="col">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, at) in report.rows" :key="at">
        <td v-for="(cell, i) in row" :key="i" class="mono">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.code :deep(textarea) {
  white-space: pre;
}

td {
  overflow-wrap: anywhere;
}
</style>
