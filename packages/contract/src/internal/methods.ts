// What `@ethin/effect` needs to give a contract its own methods.
export { endsWithOptions, groupFunctions } from "../methods.js";
