import type { Abortable } from "@ethin/call";
import { classifyFailure, type Eip1193Provider } from "@ethin/jsonrpc";
import { endpointsOf } from "@ethin/jsonrpc/internal/endpoints";
import { recordOf } from "@ethin/jsonrpc/internal/node";
import type { Address } from "@ethin/primitives/Address";
import type { Hex } from "@ethin/primitives/Hex";
import { throwIfAborted } from "@ethin/utils";
import { fetchMetadata, METADATA, type Metadata, wasRewound } from "../node/development.js";
import { Outbox } from "./Outbox.js";
import { SignedTransaction } from "./SignedTransaction.js";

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
  #pending: readonly Hex[];
  readonly #restored = new Map<Hex, { signed: SignedTransaction; outbox: Outbox }>();
  /** Those of the restored that have no endpoint yet. */
  readonly #unplaced = new Set<SignedTransaction>();

  constructor(account: Address, pending: readonly Hex[]) {
    this.#account = account;
    this.#ofChain = new Outbox(account);
    this.#pending = pending;
  }

  /** The provider's outbox. The transactions of an earlier run belong to the first that is opened. */
  async open(provider: Eip1193Provider, options: Abortable): Promise<Outbox> {
    const outbox = await this.#choose(provider, options);
    for (const raw of this.#pending) {
      const signed = new SignedTransaction(this.#account, raw, [], true);
      outbox.add(signed, true);
      this.#restored.set(raw, { signed, outbox });
      this.#unplaced.add(signed);
    }
    this.#pending = [];
    return outbox;
  }

  async findRestored(provider: Eip1193Provider, raw: Hex, options: Abortable) {
    if (this.#pending.length > 0) await this.open(provider, options);
    return this.#restored.get(raw) as { signed: SignedTransaction; outbox: Outbox };
  }

  /** Lets the restored transactions below the nonce `end` go to this endpoint, unless they have one. */
  place(provider: Eip1193Provider, end?: bigint): void {
    for (const signed of this.#unplaced) {
      if (end !== undefined && signed.nonce >= end) continue;
      signed.endpoints = endpointsOf(provider);
      this.#unplaced.delete(signed);
    }
  }

  /** That of a development node is empty after the node was rewound. */
  async #choose(provider: Eip1193Provider, options: Abortable): Promise<Outbox> {
    const before = this.#ofDevelopment;
    const metadata = await this.#identify(provider, options);
    if (!metadata) return this.#ofChain;
    const goesOn = before && !(await wasRewound(provider, before.metadata, metadata, options));
    // A wait and a send may both be here, and the answer of either may be the older one.
    if (this.#ofDevelopment !== before) return this.#choose(provider, options);
    const outbox = goesOn ? before.outbox : new Outbox(this.#account, true);
    this.#ofDevelopment = { outbox, metadata };
    return outbox;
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
