<script setup lang="ts">
import SelectField from "../components/SelectField.vue";
import TextField from "../components/TextField.vue";
import { GAS_CAPS, NODES, SAMPLE_NAMES } from "./settings.js";
import { useQuery } from "./useQuery.js";

const { form, size, report, status } = useQuery();
</script>

<template>
  <div class="panel">
    <SelectField v-model="form.sample" label="Query" :options="SAMPLE_NAMES" />
    <SelectField v-model="form.node" label="The node takes" :options="Object.keys(NODES)" />
    <div class="columns">
      <TextField v-model="form.size" label="List length" numeric :error="size.error" />
      <SelectField v-model="form.gasCap" label="Its gas cap" :options="Object.keys(GAS_CAPS)" />
    </div>
  </div>
  <p role="status"><strong>{{ status }}</strong></p>
  <table v-if="report?.rows.length" class="results">
    <caption>
      The first rows
    </caption>
    <thead>
      <tr>
        <th v-for="column in report.columns" :key="column" scope="col">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in report.rows" :key="row[0]">
        <td v-for="(cell, i) in row" :key="i" class="mono">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
  <slot :name="`source${SAMPLE_NAMES.indexOf(form.sample)}`" />
</template>

<style scoped>
td {
  overflow-wrap: anywhere;
}
</style>
