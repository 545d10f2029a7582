export * from "./classes.js";
export { toRpcError } from "./convert.js";
export { InvalidFieldError } from "./InvalidFieldError.js";
export { getRevertData, isLogRangeError } from "./inspect.js";
