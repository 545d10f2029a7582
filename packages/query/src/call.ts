// One call of one function: its types, its encoding and its errors. `ethin/contract` builds on these.
export * from "./call/encode.js";
export * from "./call/errors.js";
export type * from "./call/types.js";
export * from "./call/viemOptions.js";
