// One call of one function: its types, its encoding, its options and its errors.
export * from "./encode.js";
export * from "./errors.js";
export * from "./options.js";
export * from "./read.js";
export * from "./reporting.js";
export type * from "./types.js";
export * from "./viemOptions.js";
