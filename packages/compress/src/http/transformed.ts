import type { Engine } from "../fallback/engine.js";
import { findOriginal, type Original } from "../rewrite/originals.js";
import { exchange } from "./exchange.js";
import { findRepeatableCalls } from "./jobs.js";
import type { HttpRequest } from "./request.js";
import type { Job } from "./rounds.js";

/** Sends what a transform returned. The calls that `compressCall` made in it get their fallbacks. */
export function sendTransformed(
  request: HttpRequest,
  payload: unknown,
  engine: Engine,
): Promise<Response> {
  const originals = new Map<unknown, Original>();
  function restore(item: unknown): unknown {
    const original = findOriginal(Object(item).params);
    if (!original) return item;
    const plainItem = { ...(item as object), params: original.params };
    originals.set(plainItem, original);
    return plainItem;
  }

  const plain = Array.isArray(payload) ? payload.map(restore) : restore(payload);
  const jobs = findRepeatableCalls(plain).flatMap((call): Job[] => {
    const original = originals.get(call);
    if (!original) return [];
    return [{ request: call, run: (send) => engine(original.params, original.rewrite, send) }];
  });
  return exchange(plain, jobs, (body = JSON.stringify(plain)) => request.send(body));
}
