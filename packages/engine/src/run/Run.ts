// What the requests of one read share: the block, the sender and overrides, the route, and the turns.
import {
  type Eip1193Provider,
  type RequestOptions,
  requestPinned,
  type WireBlockParameter,
} from "@ethin/jsonrpc";
import {
  checkAppliesOverrides,
  EMPTY_ADDRESS,
  readAccount,
  toCallParams,
  type WireFields,
} from "@ethin/jsonrpc/internal/node";
import { toQuantity } from "../format.js";
import { type Lessons, lessonsOf } from "./lessons.js";
import { PinnedBlock } from "./PinnedBlock.js";
import { Routes } from "./Routes.js";
import type { RunSettings } from "./settings.js";

interface EthCallOptions extends Pick<RequestOptions, "batch" | "canShrink"> {
  /** Code to put at some addresses, in hex digits. */
  readonly code?: Readonly<Record<string, string>>;
}

export class Run {
  readonly block: PinnedBlock;
  readonly routes: Routes;
  /** Resolves when the page that is looking for a size that the node takes has found one. */
  sizeSearch: Promise<void> | undefined;
  /** Pages of a single row that were refused since the last page was answered. */
  refusedRows = 0;
  /** True once Multicall3's address has turned out to hold no code. */
  lacksMulticall3 = false;
  /** The default sender that the node has shown in this run, if that was not the expected one. */
  learnedSender: string | undefined;
  #senderHasCode: Promise<boolean> | undefined;
  #freeTurns: number;
  readonly #waiting: (() => void)[] = [];

  constructor(
    readonly provider: Eip1193Provider,
    readonly settings: RunSettings,
  ) {
    this.block = new PinnedBlock(this);
    this.routes = new Routes(this);
    this.#freeTurns = settings.concurrency;
  }

  get lessons(): Lessons {
    return lessonsOf(this.provider);
  }

  /** Where a program runs, so that its targets see the right sender. */
  get programAddress(): string {
    const { from, sender, multicallAddress } = this.settings;
    if (from) return from;
    if (sender === "default") return this.lessons.defaultSender;
    return sender === "any" ? EMPTY_ADDRESS : multicallAddress;
  }

  /** Whether the account that a program stands in for has code, which contracts may call. */
  async senderHasCode(): Promise<boolean> {
    const { from, sender } = this.settings;
    if (!from) return sender !== "default" && !this.lacksMulticall3;
    this.#senderHasCode ??= this.hasCode(from);
    return this.#senderHasCode;
  }

  async hasCode(address: string): Promise<boolean> {
    return (await this.readAccount(address, "code")) !== "0x";
  }

  readAccount(address: string, field: "code" | "balance" | "nonce"): Promise<string> {
    return readAccount((method, params) => this.ask(method, params), this.settings, address, field);
  }

  /** Makes an `eth_call` with the run's block, sender and overrides. */
  async call(call: WireFields, { code, ...options }: EthCallOptions = {}): Promise<string> {
    const { provider, settings } = this;
    // A reply from injected code shows by itself that state overrides were applied.
    if (!code || settings.blockOverrides) await checkAppliesOverrides(provider, settings);
    let { stateOverrides } = settings;
    for (const [address, digits] of Object.entries(code ?? {})) {
      const account = { ...stateOverrides?.[address], code: `0x${digits}` };
      stateOverrides = { ...stateOverrides, [address]: account };
    }
    const { gasCap } = this.lessons;
    const withGas = gasCap ? { gas: toQuantity(gasCap), ...call } : call;
    return this.ask(
      "eth_call",
      (block) => toCallParams(withGas, { ...settings, block, stateOverrides }),
      options,
    );
  }

  /** Sends a request at the run's block. */
  async ask<Result = string>(
    method: string,
    toParams: (block: WireBlockParameter) => unknown[],
    options?: RequestOptions,
  ): Promise<Result> {
    const { signal, timeout } = this.settings;
    for (;;) {
      const block = await this.block.current();
      try {
        const query = { method, params: toParams(block) };
        return await requestPinned<Result>(this.provider, query, { ...options, signal, timeout });
      } catch (error) {
        await this.block.recover(error, block);
      }
    }
  }

  /** Whether the node answers a call that does nothing. If not, no other call is to blame. */
  async isAnswering(block: WireBlockParameter = this.block.parameter): Promise<boolean> {
    const { signal, timeout } = this.settings;
    const query = { method: "eth_call", params: [{ to: EMPTY_ADDRESS, data: "0x" }, block] };
    return requestPinned(this.provider, query, { signal, timeout, batch: false }).then(
      () => true,
      () => false,
    );
  }

  /**
   * Waits until fewer than `concurrency` jobs are under way, and gives the function that ends this
   * one. It needs no signal: an aborted job ends as soon as it starts.
   */
  async takeTurn(): Promise<() => void> {
    if (--this.#freeTurns < 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    return () => {
      this.#freeTurns++;
      this.#waiting.shift()?.();
    };
  }
}
