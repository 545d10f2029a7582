<script setup lang="ts">
import TextField from "../components/TextField.vue";
import { useDecoder, useEncoder } from "./useAbi.js";
import WordList from "./WordList.vue";

const encoder = useEncoder();
const { signature, args, item, encoded } = encoder;
const { abiText, calldata, abi, decoded, copyEncoded } = useDecoder(encoder);
</script>

<template>
  <slot name="encode" />
  <div class="panel">
    <TextField v-model="signature" label="Signature" :error="item.error" />
    <TextField v-model="args" label="Arguments" :rows="5" :error="encoded?.error" />
    <template v-if="encoded?.value">
      <output class="mono" aria-label="Encoded" aria-live="off">{{ encoded.value }}</output>
      <button type="button" @click="copyEncoded">Decode this below</button>
    </template>
  </div>
  <slot name="decode" />
  <div class="panel">
    <TextField v-model="abiText" label="ABI" :rows="4" :error="abi.error" />
    <TextField v-model="calldata" label="Calldata" :rows="4" :error="decoded?.error" />
  </div>
  <WordList v-if="decoded?.value" v-bind="decoded.value" />
</template>
