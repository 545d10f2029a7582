// What ethin has learned about a node: one record for each provider, which its wrappers share.
import type { Eip1193Provider } from "../../types/provider.js";
import { type Endpoints, endpointsOf } from "../endpoints.js";

interface Entry {
  readonly value: unknown;
  readonly expires: number;
}

const records = /* @__PURE__ */ new WeakMap<Endpoints, Map<unknown, Entry>>();

/** A lesson may come from one backend of several, or from a bad moment, so it does not last. */
export const LESSON_MS = 120_000;

/**
 * One part of a provider's record. The function that makes the part is also its key, so each package
 * has its own, and a bundle holds only those that it uses. After `lifetime`, it is made anew.
 */
export function recordOf<Part>(
  provider: Eip1193Provider,
  create: () => Part,
  lifetime = Infinity,
): Part {
  const endpoints = endpointsOf(provider);
  const record = records.get(endpoints) ?? new Map<unknown, Entry>();
  records.set(endpoints, record);
  let entry = record.get(create);
  if (!entry || entry.expires < Date.now()) {
    entry = { value: create(), expires: Date.now() + lifetime };
    record.set(create, entry);
  }
  return entry.value as Part;
}
