import * as Context from "effect/Context";

/** Tells whoever made a request whether it can still be called back. */
export interface Departure {
  /** True while the request waits for the rate limiter, and has never reached the transport. */
  isHeld: boolean;
}

export const Departure = /* @__PURE__ */ Context.Reference<Departure | undefined>(
  "ethin/Departure",
  { defaultValue: () => undefined },
);
