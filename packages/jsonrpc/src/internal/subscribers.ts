import { type Endpoints, endpointsOf } from "./endpoints.js";

export interface HeadSubscriber {
  subscribe(
    params: readonly unknown[],
    listener: (result: unknown) => unknown,
    options: { signal: AbortSignal; onRenew(): void; onError(): void },
  ): Promise<unknown>;
}

/** Wrappers pass on only `request`, so a socket's subscriptions are found by where it leads. */
export const subscribers = /* @__PURE__ */ new WeakMap<Endpoints, HeadSubscriber>();

export function subscriberOf(provider: { readonly request: object }): HeadSubscriber | undefined {
  const canSubscribe = typeof Object(provider).subscribe === "function";
  return canSubscribe ? Object(provider) : subscribers.get(endpointsOf(provider));
}
