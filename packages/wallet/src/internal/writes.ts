// What `Contract` needs to check its signer, and `@ethin/effect` to continue an unfinished send.
export { confirmSend } from "../receipt/confirmSend.js";
export { unansweredSends } from "../write/doubt.js";
export { refuseForeignOptions } from "../write/options.js";
export { type SendContext, toSigner } from "../write/Signer.js";
export { checkRecipient } from "../write/transaction.js";
