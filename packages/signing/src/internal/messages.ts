// For the wallet, which hands a signer the very data that is hashed here.
export { fold, type Root } from "../typedData/fold.js";
export { toParts } from "../typedData/parts.js";
export { readMessage } from "../values/message.js";
