import * as Core from "@ethin/contract";
import * as Rpc from "@ethin/jsonrpc";
import { type Endpoints, endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import type { Hash } from "@ethin/primitives/Hash";
import { onAbort } from "@ethin/utils";
import * as Effect from "effect/Effect";
import { type Bridge, requestOf } from "../provider/bridge.js";
import { Departure } from "../provider/departure.js";

/** `withdrawn`: the fiber was interrupted before anything left. A wallet's doubt has no hash. */
export type Ending =
  | { readonly state: "taken"; readonly hash: Hash }
  | { readonly state: "uncertain"; readonly hash?: Hash; readonly error: unknown }
  | { readonly state: "refused" | "withdrawn"; readonly hash?: never; readonly error: unknown };

const SENDS = /_send/;

/** One call of a signer's `sendTransaction`. It reaches its ending even if its fiber is interrupted. */
export class Submission {
  readonly endpoints: Endpoints;
  /** Never rejects. */
  readonly ending: Promise<Ending>;
  readonly #bridge: Bridge;
  /** The errors of the requests that sent something, and whether each leaves a doubt. */
  readonly #sendErrors = new Map<unknown, boolean>();
  #hasEnded = false;

  /** The signer is given the answer about the chain that `chainId` holds, which saves a request. */
  constructor(
    signer: Core.Signer,
    transaction: Core.TransactionRequest,
    bridge: Bridge,
    chainId: Promise<unknown>,
  ) {
    this.#bridge = bridge;
    this.endpoints = endpointsOf(bridge.provider);
    const request = (args: Rpc.RequestArguments, options: Rpc.RequestOptions = {}) => {
      // A local signer keeps the provider, to send the transaction again during a later wait.
      if (this.#hasEnded) return bridge.detach(requestOf(args, options), options.signal);
      if (args.method === "eth_chainId") return chainId;
      return SENDS.test(args.method) ? this.#send(args) : bridge.provider.request(args, options);
    };
    this.ending = this.#run(signer, withEndpoints({ request }, this.endpoints), transaction);
  }

  async #run(
    signer: Core.Signer,
    provider: Rpc.Eip1193Provider,
    transaction: Core.TransactionRequest,
  ): Promise<Ending> {
    try {
      const { signal } = this.#bridge;
      const hash = await signer.sendTransaction(provider, transaction, { signal });
      return { state: "taken", hash };
    } catch (error) {
      return this.#explain(error);
    } finally {
      this.#hasEnded = true;
    }
  }

  #explain(error: unknown): Ending {
    if (error instanceof Core.UncertainSendError) {
      return { state: "uncertain", hash: error.hash, error };
    }
    // The cause of a `SignerError` can be the failure of an earlier transaction.
    const isInDoubt = error instanceof Core.SignerError ? undefined : this.#findSendError(error);
    if (isInDoubt) return { state: "uncertain", error };
    const isWithdrawn = isInDoubt === undefined && this.#bridge.signal.aborted;
    return { state: isWithdrawn ? "withdrawn" : "refused", error };
  }

  #findSendError(error: unknown): boolean | undefined {
    const layers = new Set<unknown>();
    for (let layer = error; layer && !layers.has(layer); layer = Object(layer).cause) {
      if (this.#sendErrors.has(layer)) return this.#sendErrors.get(layer);
      layers.add(layer);
    }
    return undefined;
  }

  /**
   * An interrupt calls back a request that has not left. It also ends one with signed bytes, whose
   * hash is known. A wallet's request stays open, since only its answer tells the hash.
   */
  async #send(args: Rpc.RequestArguments): Promise<unknown> {
    const { signal, detach } = this.#bridge;
    const withdrawal = () => new Rpc.UserRejectedRequestError("Interrupted.");
    if (signal.aborted) throw withdrawal();
    const departure = { isHeld: false };
    const controller = new AbortController();
    const release = onAbort(signal, () => {
      if (departure.isHeld || args.method === "eth_sendRawTransaction") controller.abort();
    });
    try {
      const sent = Effect.provideService(requestOf(args), Departure, departure);
      return await detach(sent, controller.signal);
    } catch (thrown) {
      const { aborted } = controller.signal;
      if (aborted && departure.isHeld) throw withdrawal();
      const error = aborted ? new Rpc.TransportError("Interrupted before the answer.") : thrown;
      this.#sendErrors.set(error, aborted || Rpc.classifySendFailure(error) === "uncertain");
      throw error;
    } finally {
      release();
    }
  }
}
