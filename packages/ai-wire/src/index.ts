export { InvalidCompactOptionError, UnsupportedSchemaError, ValueTooDeepError } from "./errors.js";
export { type CompactToolsMiddleware, compactTools } from "./middleware/compactTools.js";
export type { CompactToolsOptions } from "./options.js";
