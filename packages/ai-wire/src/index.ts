export { type CompactToolsMiddleware, compactTools } from "./compactTools.js";
export { InvalidCompactOptionError, UnsupportedSchemaError, ValueTooDeepError } from "./errors.js";
export type { CompactToolsOptions } from "./options.js";
