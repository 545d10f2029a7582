// What ethin's other packages need in order to read from a node, and to check it.
export { encodeBlockOverrides, encodeStateOverrides } from "../encode/overrides.js";
export { isOtherHalt, lacksFunds, limitMet, meaningOf } from "../errors/classify.js";
export type { Limit } from "../errors/kinds.js";
export { readPoolLimit } from "../errors/poolLimit.js";
export { policyFor, type Remedy } from "../errors/remedies.js";
export * from "./node/accounts.js";
export * from "./node/blockCheck.js";
export * from "./node/context.js";
export * from "./node/overridesCheck.js";
export { EMPTY_ADDRESS } from "./node/probe.js";
export * from "./node/record.js";
export * from "./node/witnessed.js";
