import { sleep } from "@ethin/utils";
import { ResponseTooLargeError, TimeoutError } from "../errors/classes.js";
import { toRpcError } from "../errors/convert.js";
import { type Batchable, createBatcher } from "./batcher.js";
import type { BatchOptions, ProviderEvent } from "./options.js";
import { type Connection, post } from "./post.js";
import { type Answer, type Outcome, readReply } from "./reply.js";

/** One request of a caller, through all of its attempts. */
export interface Call extends Batchable {
  readonly method: string;
  /** The JSON that follows the id. */
  readonly json: string;
  readonly timeout: number;
  readonly signal: AbortSignal | undefined;
  /** Ends the current attempt. No outcome means that the call was held back or split: send it again. */
  settle?(outcome?: Answer): void;
  /** Takes the call out of the HTTP request that it is in. */
  leave?(): void;
}

interface TransportOptions {
  readonly connection: Connection;
  readonly batch: BatchOptions;
  readonly maxPause: number;
  readonly report: ((event: ProviderEvent) => void) | undefined;
}

const isAnswer = (outcome: Outcome) => typeof outcome !== "string";

/** Carries single attempts to the server in batches, and their outcomes back. */
export function createTransport({ connection, batch, maxPause, report }: TransportOptions) {
  const batcher = createBatcher<Call>(batch, exchange);
  let lastId = 0;
  let pausedUntil = 0;
  const pause = () => pausedUntil - performance.now();

  async function exchange(batch: readonly Call[]): Promise<void> {
    const calls = batch.filter(({ signal }) => !signal?.aborted);
    if (calls.length === 0 || pause() > 0) {
      for (const call of calls) call.settle?.();
      return;
    }

    // The HTTP request and its timers last as long as any call waits for them.
    const controller = new AbortController();
    const waiting = new Set(calls);
    const leave = (call: Call) => {
      const left = waiting.delete(call);
      if (waiting.size === 0 && !controller.signal.aborted) controller.abort();
      return left;
    };
    for (const call of calls) call.leave = () => leave(call);
    for (const timeout of new Set(calls.map((call) => call.timeout))) {
      const expire = () => {
        const error = new TimeoutError(`${connection.host} did not answer within ${timeout} ms.`);
        for (const call of calls) if (call.timeout === timeout && leave(call)) call.settle?.(error);
      };
      sleep(timeout, controller).then(expire, () => {});
    }

    const outcomes = await deliver(calls, controller.signal);
    controller.abort("finished");
    if (outcomes.every(isAnswer) && outcomes.some((outcome) => "result" in outcome)) {
      batcher.answered(calls.length);
    }
    for (const [i, call] of calls.entries()) {
      const outcome = outcomes[i] as Outcome;
      if (!leave(call)) continue;
      if (!isAnswer(outcome)) call.maxBatchSize = batcher.refused(calls.length, outcome);
      call.settle?.(isAnswer(outcome) ? outcome : undefined);
    }
  }

  async function deliver(calls: readonly Call[], signal: AbortSignal): Promise<Outcome[]> {
    // Every attempt has new ids, so that a stale reply can match nothing.
    const ids = calls.map(() => ++lastId);
    const items = calls.map(({ json }, i) => `{"jsonrpc":"2.0","id":${ids[i]},${json}`).join();
    const body = calls.length > 1 ? `[${items}]` : items;
    const methods = calls.map(({ method }) => method);
    const start = performance.now();
    report?.({ type: "request", methods, bytes: byteLength(body) });
    try {
      const reply = await post(connection, body, signal);
      const { status, bytes, retryAfter } = reply;
      const now = performance.now();
      if (retryAfter && (status === 429 || status === 503)) {
        pausedUntil = Math.max(pausedUntil, now + Math.min(retryAfter, maxPause));
      }
      report?.({ type: "response", methods, bytes, status, duration: now - start });
      return readReply(ids, reply, connection);
    } catch (error) {
      const split = calls.length > 1 && error instanceof ResponseTooLargeError;
      return calls.map(() => (split ? "suspected" : toRpcError(error)));
    }
  }

  return {
    /** Milliseconds until the server wants to hear from us again. */
    pause,
    send: (call: Call) =>
      new Promise<Answer | undefined>((resolve) => {
        call.settle = resolve;
        batcher.add(call);
      }),
    withdraw(call: Call): void {
      batcher.remove(call);
      call.leave?.();
      call.settle?.();
    },
  };
}

export const byteLength = (text: string) =>
  /[^ -~]/.test(text) ? new TextEncoder().encode(text).length : text.length;
