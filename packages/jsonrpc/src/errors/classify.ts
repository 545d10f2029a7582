import type { FailureKind, Limit, Meaning, SendFailure } from "./kinds.js";
import { examine, type Findings } from "./layers.js";
import { lookUp } from "./lookUp.js";
import { findRevertData } from "./revert.js";
import {
  DEAR_CALLDATA,
  INVALID_JUMP,
  LACKS_FUNDS,
  NO_CONNECTION,
  OUT_OF_GAS,
  SEND_WORDINGS,
  WORDINGS,
  type WordingTable,
} from "./wordings.js";

const SENDS = /_send/;

/** The methods whose time depends on how much they are asked to do. */
const HEAVY = /call|estimate|simulate|trace|Logs/;

function read(findings: Findings, isSend?: boolean): Meaning {
  const { name, code, status = 0 } = findings;
  if (findRevertData(findings)) return "revert";
  // Gateways refuse a read's size or its overrides in the words of a lost send too.
  const rows = WORDINGS.filter(([meaning]) => isSend || meaning !== "lost-send");
  const known = lookUp(rows, findings);
  if (known) return known;
  if (name === "TimeoutError" || [408, 504, 524].includes(status)) return "stall";
  // Servers refuse a request that they cannot take with 400 or 500, so these two may be our fault.
  const isSilent = status < 300 ? code === -32002 || (code === undefined && !status) : status > 500;
  return isSilent ? "no-answer" : "unknown";
}

/** What the words of a failure mean, more finely than its kind says. */
export const meaningOf = (error: unknown, method: string) =>
  read(examine(error), SENDS.test(method));

/** True when the server blames itself, or gave no answer, so that its work may be half done. */
export function isServerFault(error: unknown): boolean {
  const { code, status = 0 } = examine(error);
  return status >= 500 || code === -32603 || (code === -32002 && status < 300);
}

/** True when our own `fetch` could not connect. Another library may have tried before, and got through. */
export function neverConnected(error: unknown): boolean {
  const findings = examine(error);
  return (
    findings.name === "NetworkError" &&
    findings.layers.some(({ code, message }) => NO_CONNECTION.test(`${code ?? message}`))
  );
}

/**
 * Says what a failed request means, however the node words it. Retries, `fallback`, `multicall`,
 * compression and the signer all decide by this function.
 *
 * @example
 * ```ts
 * import { classifyFailure } from "ethin/jsonrpc";
 *
 * const error = { code: -32002, message: "request timed out" };
 * classifyFailure(error, "eth_getLogs"); // "too-much-work"
 * classifyFailure(error, "eth_sendRawTransaction"); // "no-answer"
 * ```
 *
 * @param error - Anything that a request threw: a JSON-RPC error, or an error from ethin, viem,
 * ethers or a wallet.
 * @param method - The method of the request. The same words can mean that a read asked for too
 * much, and that a send may have gone through.
 * @returns The kind of the failure, or `unknown` for words that ethin does not know.
 */
export function classifyFailure(error: unknown, method: string): FailureKind {
  return toKind(meaningOf(error, method), error, method);
}

export function toKind(meaning: Meaning, error: unknown, method: string): FailureKind {
  const isSend = SENDS.test(method);
  switch (meaning) {
    case "block-missing":
      return "state-pruned";
    case "empty-height":
      return "unknown";
    case "filter-limit":
      return "refusal";
    case "lost-send":
      return "no-answer";
    case "stall":
      return /Logs/.test(method) ? "too-much-work" : "no-answer";
    case "timeout":
    case "time-limit":
      return HEAVY.test(method) ? "too-much-work" : "no-answer";
    case "body-limit":
    case "reply-limit":
    case "too-much-work":
      return !isSend ? "too-much-work" : isServerFault(error) ? "no-answer" : "refusal";
    case "halt":
    case "missing-opcode":
      return isSend ? "refusal" : meaning;
    case "no-overrides":
      return /call|estimate|simulate/i.test(method) ? meaning : "unknown";
    default:
      return meaning;
  }
}

const LIMITS: Partial<Record<Meaning, Limit>> = {
  "body-limit": "input",
  "reply-limit": "reply",
  "time-limit": "gas",
  timeout: "gas",
};

/** Which of the node's limits a request has met, if its words say. */
export function limitMet(error: unknown): Limit | undefined {
  const findings = examine(error);
  const meaning = read(findings);
  return meaning === "halt" && DEAR_CALLDATA.test(findings.text) ? "input" : LIMITS[meaning];
}

/**
 * Says what became of a transaction whose send failed. It judges this one attempt: an earlier one
 * that was `uncertain` may have gone through, whatever a later one says.
 *
 * @example
 * ```ts
 * import { classifySendFailure } from "ethin/jsonrpc";
 *
 * classifySendFailure({ code: -32001, message: "Nonce too low" });
 * // "nonce-too-low"
 * ```
 *
 * @param error - Anything that `eth_sendRawTransaction` or `eth_sendTransaction` threw.
 * @returns Why the node refused the transaction, or `uncertain` when it may have taken it.
 */
export function classifySendFailure(error: unknown): SendFailure {
  return readSendFailure(error, SEND_WORDINGS);
}

/** Tells apart only the refusals in `wordings`, so that a provider's bundle can leave out the rest. */
export function readSendFailure(error: unknown, wordings: WordingTable<SendFailure>): SendFailure {
  const kind = classifyFailure(error, "eth_sendRawTransaction");
  const findings = examine(error);
  if (kind === "refusal") return lookUp(wordings, findings) ?? "refused";
  if (kind === "rate-limit" || kind === "revert" || neverConnected(error)) return "refused";
  const isOpen =
    kind === "no-answer" ||
    kind === "block-not-ready" ||
    findings.code === -32002 ||
    isServerFault(error);
  return isOpen ? "uncertain" : "refused";
}

/**
 * True when a failed `eth_getLogs` asked for too much, or took too long, so that a smaller block
 * range may succeed.
 *
 * @example
 * ```ts
 * import { isLogRangeError } from "ethin/jsonrpc";
 *
 * isLogRangeError({ code: -32005, message: "range too wide" }); // true
 * isLogRangeError({ code: -32005, message: "rate limited" }); // false
 * ```
 *
 * @param error - Anything that the request threw.
 * @returns Whether `classifyFailure` calls it `too-much-work`.
 */
export function isLogRangeError(error: unknown): boolean {
  return classifyFailure(error, "eth_getLogs") === "too-much-work";
}

/**
 * True when a call halted on a jump to an invalid destination. Injected code can halt so on
 * purpose, to send a signal that no revert of the contract behind it can imitate.
 *
 * @example
 * ```ts
 * import { isInvalidJump } from "ethin/jsonrpc";
 *
 * const error = { code: -32000, message: "invalid jump destination" };
 * isInvalidJump(error); // true
 * ```
 *
 * @param error - Anything that `eth_call` threw.
 * @returns Whether the failure is a `halt` of that sort.
 */
export function isInvalidJump(error: unknown): boolean {
  const findings = examine(error);
  return read(findings) === "halt" && INVALID_JUMP.test(findings.text.toLowerCase());
}

/** True when a call halted for another reason than a lack of gas. */
export function isOtherHalt(error: unknown): boolean {
  const findings = examine(error);
  const meaning = read(findings);
  const isHalt = meaning === "halt" || meaning === "missing-opcode";
  return isHalt && !OUT_OF_GAS.test(findings.text.toLowerCase());
}

/** True when a node has refused a call whose value its sender cannot pay, in place of running it. */
export function lacksFunds(error: unknown): boolean {
  const { code, text } = examine(error);
  return LACKS_FUNDS.test(`${code}: ${text}`);
}
