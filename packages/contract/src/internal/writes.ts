// What `@ethin/effect` needs in order to continue a send that was left unfinished.
export { endsWithOptions, groupFunctions } from "../methods.js";
export { confirmSend } from "../write/confirmSend.js";
export { checkRecipient } from "../write/transaction.js";
