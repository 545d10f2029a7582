<script setup lang="ts">
import BarChart from "../components/BarChart.vue";
import SelectField from "../components/SelectField.vue";
import TextField from "../components/TextField.vue";
import { useUrlOptions } from "./useUrlOptions.js";

const { names, formats, format, selected, text, reading, strangers, lengths, link, reload } =
  useUrlOptions();
</script>

<template>
  <div class="panel">
    <fieldset>
      <legend>Chains</legend>
      <div class="columns">
        <label v-for="name in names" :key="name" class="choice">
          <input v-model="selected" type="checkbox" :value="name">{{ name }}
        </label>
      </div>
    </fieldset>
    <SelectField v-model="format" label="Format" :options="formats" />
    <TextField v-model="text" label="Parameter" :error="reading.error" />
    <p v-if="strangers.length > 0">In the link, but not in the list: {{ strangers.join(", ") }}</p>
    <output class="mono" aria-label="Link">{{ link }}</output>
    <button type="button" @click="reload">Reload this link</button>
  </div>
  <BarChart title="Characters for this selection" :bars="lengths" />
</template>
