/**
 * What a failed request means for the code that sent it.
 *
 * - `rate-limit`: the endpoint asks to slow down. The request has not run.
 * - `block-not-ready`: the node does not have the block yet. Wait, and ask again.
 * - `block-replaced`: the block that was named by its hash is no longer on the chain.
 * - `state-pruned`: the node no longer has that state or history. An archive node may.
 * - `too-much-work`: over a limit on the body, the reply, the time or the log range. Ask for less.
 * - `batch-too-large`: the request may succeed in a smaller batch, or alone.
 * - `no-overrides`: the node takes no state overrides.
 * - `missing-opcode`: the code holds an instruction that the chain lacks at that block. Some nodes
 *   report `INVALID` in the same words.
 * - `revert`: the call ran and reverted.
 * - `halt`: the EVM stopped without a revert, as when it runs out of gas.
 * - `refusal`: the node said no, and would say so again.
 * - `no-answer`: the connection or the server failed. The request may have run.
 * - `unknown`: the words are not known. Only another attempt, later or smaller, can tell.
 */
export type FailureKind =
  | "rate-limit"
  | "block-not-ready"
  | "block-replaced"
  | "state-pruned"
  | "too-much-work"
  | "batch-too-large"
  | "no-overrides"
  | "missing-opcode"
  | "revert"
  | "halt"
  | "refusal"
  | "no-answer"
  | "unknown";

/**
 * What became of a transaction whose send failed.
 *
 * - `already-known`: the node has this very transaction.
 * - `nonce-too-low`: a mined transaction has its nonce. After a resend, that may be itself.
 * - `nonce-too-high`: the node wants the earlier nonces first.
 * - `replacement-underpriced`: a pooled transaction has its nonce, and this one pays too little more.
 * - `refused`: the node did not take it, for any other reason, a rate limit included.
 * - `uncertain`: the node may have taken it.
 */
export type SendFailure =
  | "already-known"
  | "nonce-too-low"
  | "nonce-too-high"
  | "replacement-underpriced"
  | "refused"
  | "uncertain";

/** What a node can limit: the bytes of a request, the bytes of a reply, or gas, which stands for time. */
export type Limit = "input" | "reply" | "gas";

/** What a node's words mean: a kind, a finer one, or a failure whose kind depends on the method. */
export type Meaning =
  | FailureKind
  /** Too much work, by the size of the request or by that of the reply. */
  | "body-limit"
  | "reply-limit"
  /** A filter of logs has too many addresses, or values of one topic. */
  | "filter-limit"
  /** The node says the same of a block that it has pruned and of one that it has yet to get. */
  | "block-missing"
  /** The chain has no block at that height. */
  | "empty-height"
  /** The node stopped the work at its own limit, and would again. */
  | "time-limit"
  /** The node or a gateway answered that it gave up waiting. */
  | "timeout"
  /** Nothing came in time, or only a gateway's error page. */
  | "stall"
  /** A node could not tell what became of a send that it passed on. */
  | "lost-send";
