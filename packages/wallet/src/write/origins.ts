import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { AccountNonce } from "./findByNonce.js";

/** What a transaction does. Two that agree in this differ only in their gas and fees. */
export interface Intent {
  readonly to?: string | null | undefined;
  readonly value?: string | undefined;
  readonly input?: string | undefined;
}

/** What a local signer knows about a transaction that it sent. */
export interface Origin extends AccountNonce {
  readonly intent: Intent;
  /** The hashes, in hex, of all that the signer has signed with this nonce. */
  readonly versions: readonly string[];
  /** Sends again what the endpoint of this transaction has lost, through `provider` if it leads there. */
  resend(provider: Eip1193Provider, options: Abortable): Promise<unknown>;
  /** True if the node has this transaction, or takes it now. */
  confirm(provider: Eip1193Provider, options: Abortable): Promise<boolean>;
  /** Stops this transaction from being sent again. */
  abandon(): void;
}

/**
 * A node forgets a transaction that was replaced, and a private pool never shows one. So the hash
 * object that a local signer returns carries its origin, for as long as that object lives.
 */
export const origins = /* @__PURE__ */ new WeakMap<object, Origin>();
