import type { Abortable } from "@ethin/call";
import { classifyFailure, type Eip1193Provider } from "@ethin/jsonrpc";
import { recordOf } from "@ethin/jsonrpc/internal/node";
import type { Address } from "@ethin/primitives/Address";
import { throwIfAborted } from "@ethin/utils";
import { fetchMetadata, METADATA, type Metadata, wasRewound } from "./development.js";
import { Outbox } from "./Outbox.js";

/**
 * Whether a provider leads to a development node. Each signer asks for itself, on each chain: one
 * that took a fork for the real chain on another's word would later send its rehearsals again.
 */
const developmentFindings = () => new WeakMap<Outboxes, boolean>();

/**
 * The two outboxes of one chain id: the chain's own, and that of anvil or Hardhat. Their
 * transactions are undone on purpose, and take no nonce of the chain that they fork.
 */
export class Outboxes {
  readonly #account: Address;
  readonly #ofChain: Outbox;
  #ofDevelopment: { readonly outbox: Outbox; readonly metadata: Metadata } | undefined;

  constructor(account: Address) {
    this.#account = account;
    this.#ofChain = new Outbox(account);
  }

  /** The provider's outbox. That of a development node is empty after the node was rewound. */
  async open(provider: Eip1193Provider, options: Abortable): Promise<Outbox> {
    const metadata = await this.#identify(provider, options);
    if (!metadata) return this.#ofChain;
    const before = this.#ofDevelopment;
    const goesOn = before && !(await wasRewound(provider, before.metadata, metadata, options));
    this.#ofDevelopment = { outbox: goesOn ? before.outbox : new Outbox(this.#account), metadata };
    return this.#ofDevelopment.outbox;
  }

  /** A revert on Hardhat shows only as a missing block, so the block of each send must be known. */
  async noteSend(outbox: Outbox, provider: Eip1193Provider, options: Abortable): Promise<void> {
    if (outbox !== this.#ofDevelopment?.outbox || this.#ofDevelopment.metadata.snapshots) return;
    await this.open(provider, options).catch(() => {});
  }

  /** A development node is asked each time, since its URL may lead to another node by now. */
  async #identify(provider: Eip1193Provider, options: Abortable): Promise<Metadata | undefined> {
    const isDevelopment = recordOf(provider, developmentFindings);
    const wasDevelopment = isDevelopment.get(this);
    if (wasDevelopment === false) return undefined;
    try {
      const metadata = await fetchMetadata(provider, options);
      isDevelopment.set(this, metadata !== undefined);
      return metadata;
    } catch (error) {
      throwIfAborted(options.signal);
      const kind = classifyFailure(error, METADATA);
      if (wasDevelopment && (kind === "no-answer" || kind === "rate-limit")) throw error;
      if (kind !== "rate-limit") isDevelopment.set(this, false);
      return undefined;
    }
  }
}
