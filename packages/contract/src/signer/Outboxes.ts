import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Abortable } from "@ethin/query/call";
import { fetchMetadata, type IsDevelopment, type Metadata, wasRewound } from "./development.js";
import { Outbox } from "./Outbox.js";

/**
 * The two outboxes of one chain id: the real chain's and a development node's. A fork shares the id,
 * and what was tried on it must never be sent to the real chain.
 */
export class Outboxes {
  readonly #account: Address;
  readonly #isDevelopment: IsDevelopment;
  /** The outbox that was opened last. A provider that does not name its node gets this one. */
  current: Outbox;
  #other: Outbox;
  #isOnDevelopment: boolean | undefined;
  #metadata: Metadata | undefined;

  constructor(account: Address, isDevelopment: IsDevelopment) {
    this.#account = account;
    this.#isDevelopment = isDevelopment;
    this.current = new Outbox(account);
    this.#other = new Outbox(account);
  }

  /** Makes the provider's outbox the current one. It is empty after the node was rewound. */
  async open(provider: Eip1193Provider, options: Abortable): Promise<Outbox> {
    const isDevelopment = await this.#isDevelopment(provider);
    if (isDevelopment === undefined) return this.current;
    if (this.#isOnDevelopment === !isDevelopment) {
      [this.current, this.#other] = [this.#other, this.current];
    }
    this.#isOnDevelopment = isDevelopment;

    const now = isDevelopment && (await fetchMetadata(provider, options));
    if (!now) return this.current;
    if (this.#metadata && (await wasRewound(provider, this.#metadata, now, options))) {
      this.current = new Outbox(this.#account);
    }
    this.#metadata = now;
    return this.current;
  }

  /** A revert on Hardhat shows only as a missing block, so the block of each send must be known. */
  async noteSend(provider: Eip1193Provider, options: Abortable): Promise<void> {
    if (!this.#isOnDevelopment || !this.#metadata || this.#metadata.snapshots) return;
    await this.open(provider, options).catch(() => {});
  }
}
