export { type CompactToolsMiddleware, compactTools } from "./compactTools.js";
export { InvalidCompactOptionError, UnsupportedSchemaError } from "./errors.js";
export type { CompactToolsOptions } from "./options.js";
