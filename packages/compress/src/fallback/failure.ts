/** What the failure of a compressed call says. */
export type Failure =
  /** The node was busy or out of reach. The plain call would fare no better. */
  | "transport"
  /** The call ran and failed, perhaps only because of the decoder's gas or code. */
  | "execution"
  /** The decoder holds an instruction that the chain lacks at that block. */
  | "opcode"
  /** The node takes no state overrides. */
  | "overrides"
  /** The node calls from an address other than zero when a call has no `from`. */
  | "sender"
  | "unknown";

const RATE_LIMITS = [429, -32005, -32007, -32016];
const BUSY_STATUSES = [408, 413, 429, 502, 503, 504, 524];

export function classify(error: unknown): Failure {
  const { code, status, message, data } = Object(error);
  const text = `${message} ${typeof data === "string" ? data : data?.message}`;
  // First, because the reason of a revert can hold any words.
  if (code === 3 || /revert/i.test(text)) return "execution";
  if (RATE_LIMITS.includes(code) || BUSY_STATUSES.includes(status)) return "transport";
  if (/gas|OOG|funds/i.test(text)) return "execution";
  if (/rate.?limit|too many req|time.?out|timed out|abort/i.test(text)) return "transport";
  if (/op.?code|not.?activated|instruction/i.test(text)) return "opcode";
  if (/jump/i.test(text)) return "sender";
  if (code === -32602 || /override|too many (arg|param)|invalid param/i.test(text)) {
    return "overrides";
  }
  // Without a status, -32002 is "resource unavailable": the request got no answer.
  return status || (typeof code === "number" && code !== -32002) ? "unknown" : "transport";
}
