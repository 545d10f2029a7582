// Lets `compressModule` fall back to the plain call when its transform has used `compressCall`.
import type { Rewrite } from "../fallback/engine.js";

/** The plain call behind a compressed one. */
export interface Original {
  readonly params: readonly unknown[];
  readonly rewrite: Rewrite;
}

const originals = /* @__PURE__ */ new WeakMap<object, Original & { readonly json: string }>();

export function rememberOriginal(compressed: readonly unknown[], original: Original): void {
  originals.set(compressed, { ...original, json: JSON.stringify(compressed) });
}

/** Gives nothing for params that were changed after they were compressed: they are another call. */
export function findOriginal(params: unknown): Original | undefined {
  const original = originals.get(params as object);
  return original && original.json === JSON.stringify(params) ? original : undefined;
}
