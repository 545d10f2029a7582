import * as Core from "@ethin/contract";
import * as Rpc from "@ethin/jsonrpc";
import { type Endpoints, endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import type { Hash } from "@ethin/primitives/Hash";
import { onAbort } from "@ethin/utils";
import { type SendContext, unansweredSends } from "@ethin/wallet/internal/writes";
import * as Effect from "effect/Effect";
import { describe } from "../errors/convert.js";
import { type Bridge, requestOf } from "../provider/bridge.js";
import { Departure } from "../provider/departure.js";
import { causesOf } from "./kinship.js";

/**
 * `withdrawn`: the fiber was interrupted before anything left. A wallet's doubt has no hash. An
 * ending that may be kept has no error, whose stack would hold on to the whole run.
 */
export type Ending =
  | { readonly state: "taken"; readonly hash: Hash }
  | {
      readonly state: "uncertain";
      readonly hash?: Hash;
      readonly nonce?: bigint | undefined;
      readonly reason: string;
    }
  | { readonly state: "refused" | "withdrawn"; readonly hash?: never; readonly error: unknown };

type Request = (args: Rpc.RequestArguments, options?: Rpc.RequestOptions) => Promise<unknown>;

const SENDS = /_send/;

/** One call of a signer's `sendTransaction`. It reaches its ending even if its fiber is interrupted. */
export class Submission {
  readonly endpoints: Endpoints;
  readonly result: Promise<Hash>;
  /** Never rejects. */
  readonly ending: Promise<Ending>;
  readonly #bridge: Bridge;
  /** The errors of the requests that sent something, and whether each leaves a doubt. */
  readonly #sendErrors = new Map<unknown, boolean>();

  /** The signer is given the `answers` in place of new requests. */
  constructor(
    signer: Core.Signer,
    transaction: Core.TransactionRequest,
    bridge: Bridge,
    answers: ReadonlyMap<string, Promise<unknown>>,
  ) {
    this.#bridge = bridge;
    this.endpoints = endpointsOf(bridge.provider);
    const route: { request: Request } = {
      request: (args, options) =>
        answers.get(args.method) ??
        (SENDS.test(args.method) ? this.#send(args) : bridge.provider.request(args, options)),
    };
    const provider = withEndpoints(forwardTo(route), this.endpoints);
    const context: SendContext = {
      signal: bridge.signal,
      runReturned: (result) =>
        Effect.isEffect(result) ? bridge.run(result as Effect.Effect<unknown, unknown>) : result,
    };
    const send = async () => signer.sendTransaction(provider, transaction, context);
    // A local signer keeps the provider, to send the transaction again during a later wait.
    this.result = send().finally(() => {
      route.request = bridge.outlive();
    });
    this.ending = this.result.then(
      (hash) => ({ state: "taken", hash }),
      (error) => this.#explain(error),
    );
  }

  #explain(error: unknown): Ending {
    if (error instanceof Core.UncertainSendError) {
      const { hash, nonce, cause } = error;
      return { state: "uncertain", hash, nonce, reason: describe(cause).message };
    }
    // The cause of a `SignerError` can be the failure of an earlier transaction.
    const layers = error instanceof Core.SignerError ? [] : causesOf(error);
    const isInDoubt = this.#sendErrors.get(layers.find((layer) => this.#sendErrors.has(layer)));
    // A wallet beside the provider is asked directly, so its failure has not been seen here.
    if (isInDoubt || unansweredSends.has(Object(error)))
      return { state: "uncertain", reason: describe(error).message };
    const isWithdrawn = isInDoubt === undefined && this.#bridge.signal.aborted;
    return { state: isWithdrawn ? "withdrawn" : "refused", error };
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

/** Apart from the class, so that the provider holds nothing but the route. */
function forwardTo(route: { request: Request }): { request: Request } {
  return { request: (args, options) => route.request(args, options) };
}
