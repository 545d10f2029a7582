export * from "./classes.js";
export {
  classifyFailure,
  classifySendFailure,
  isInvalidJump,
  isLogRangeError,
} from "./classify.js";
export { toRpcError } from "./convert.js";
export { InvalidFieldError } from "./InvalidFieldError.js";
export type { FailureKind, SendFailure } from "./kinds.js";
export { getRevertData } from "./revert.js";
export { BlockIgnoredError, BlockNotFoundError, OverridesIgnoredError } from "./unreadable.js";
