<script setup lang="ts">
import SelectField from "../components/SelectField.vue";
import TextField from "../components/TextField.vue";
import RequestTimeline from "./RequestTimeline.vue";
import { useQueues } from "./useQueues.js";

const { algorithms, algorithm, fields, timeline } = useQueues();
</script>

<template>
  <div class="panel">
    <SelectField v-model="algorithm" label="Limiter" :options="algorithms" />
    <div class="columns">
      <TextField
        v-for="field in fields"
        :key="field.label"
        v-model="field.text"
        :label="field.label"
        :error="field.error"
        numeric
      />
    </div>
  </div>
  <p role="status"><strong>{{ timeline?.summary }}</strong></p>
  <RequestTimeline v-if="timeline" :timeline="timeline" />
</template>
