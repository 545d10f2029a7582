export { ContractCallError } from "./call/errors.js";
