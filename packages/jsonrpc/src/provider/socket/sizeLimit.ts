// A server meets a message over its limit by closing the socket. It should give the code 1009, but
// that is often lost, because the server hangs up while the rest of the message is on its way.
import { NetworkError } from "../../errors/classes.js";

const MESSAGE_TOO_BIG = 1009;

/** Every server takes a message of this size. */
const SMALL = 2 ** 14;

/** A socket that breaks without a code is not blamed on a smaller message than this. */
const LARGE = 2 ** 20;

const GETH_LIMIT = 2 ** 25;

/** What is known of the size of message that an endpoint takes. It outlasts connections. */
export interface SizeLimit {
  answered(size: number): void;
  /** Whether a socket closed because its largest unanswered message was too large. */
  explainsClose(size: number, code: unknown): boolean;
}

export function createSizeLimit(): SizeLimit {
  let largestAnswered = SMALL;
  /** The size of the large message that was under way when the socket last closed. */
  let suspect = Infinity;
  return {
    answered(size) {
      largestAnswered = Math.max(largestAnswered, size);
      if (size >= suspect) suspect = Infinity;
    },
    explainsClose(size, code) {
      if (size <= largestAnswered) return false;
      if (code === MESSAGE_TOO_BIG || size > GETH_LIMIT || size >= suspect) return true;
      // One broken connection proves nothing, so the retry is the experiment.
      if (size >= LARGE) suspect = size;
      return false;
    },
  };
}

/** It has the status of an HTTP body that is too large, and so is read like one. */
export const messageTooLarge = (host: string, size: number) =>
  new NetworkError(
    `${host} closed the WebSocket: a message of ${size} bytes is too large for it.`,
    {
      status: 413,
    },
  );
