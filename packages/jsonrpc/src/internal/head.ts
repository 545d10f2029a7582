// What ethin's watchers share: the provider's follower of the head, and the parts of their loops.
export * from "./head/followHead.js";
export * from "./head/HeadReader.js";
export * from "./head/options.js";
export * from "./head/Recovery.js";
export { type Head, toHead } from "./head/readHead.js";
export * from "./head/stoppable.js";
export { whileHidden } from "./head/visibility.js";
