export * from "./methods/blocks.js";
export * from "./methods/chain.js";
export * from "./methods/execution.js";
export * from "./methods/filters.js";
export * from "./methods/state.js";
export * from "./methods/transactions.js";
