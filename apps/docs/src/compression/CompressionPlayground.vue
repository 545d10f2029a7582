<script setup lang="ts">
import BarChart from "../components/BarChart.vue";
import SelectField from "../components/SelectField.vue";
import TextField from "../components/TextField.vue";
import { useCompression } from "./useCompression.js";

const { sampleNames, sample, text, input, report, status } = useCompression();
</script>

<template>
  <div class="panel">
    <SelectField v-model="sample" label="Sample" :options="sampleNames" />
    <TextField v-model="text" label="Calldata" :rows="5" :error="input.error" />
  </div>
  <p role="status"><strong>{{ status }}</strong></p>
  <template v-if="report">
    <BarChart title="Size: injected code and calldata" unit="B" :bars="report.sizes" />
    <BarChart title="Gas: calldata and execution" :bars="report.gas" />
    <table class="results">
      <thead>
        <tr>
          <th scope="col">Algorithm</th>
          <th scope="col">Its decoder in the EVM</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="check in report.checks" :key="check.name">
          <td><code>{{ check.name }}</code></td>
          <td>{{ check.verdict }}</td>
        </tr>
      </tbody>
    </table>
  </template>
</template>
