export { describeValue } from "./internal/describe.js";
export { EthinError } from "./internal/EthinError.js";
export * from "./internal/errors.js";
export { errorToJson } from "./internal/errorToJson.js";
export { InvalidValueError } from "./internal/InvalidValueError.js";
