// A witness is a call whose answer tells what the backend behind another call has. That holds only
// if both travelled together, so one that was sent again alone spoils the pair.
import { perRequest, throwIfAborted } from "@ethin/utils";
import { TransportError } from "../../errors/classes.js";
import { meaningOf } from "../../errors/classify.js";
import { request } from "../../provider/request.js";
import type {
  CallTrace,
  Eip1193Provider,
  RequestArguments,
  RequestOptions,
} from "../../types/provider.js";
import { recordOf } from "./record.js";

const MOST_ATTEMPTS = 8;

interface SentCall {
  readonly reply: Promise<unknown>;
  readonly trace: CallTrace;
  readonly signal: AbortSignal | undefined;
}

/** The witnesses that wait for the next batch, by their JSON. */
const departing = () => perRequest(() => new Map<string, SentCall>());

/** Calls of one tick leave in one batch, so they can share their witnesses. */
function shareWitness(provider: Eip1193Provider, witness: RequestArguments, send: () => SentCall) {
  const waiting = recordOf(provider, departing)();
  // A batch leaves by a timer too, and a witness that has left is not shared.
  if (waiting.size === 0) setTimeout(() => waiting.clear());
  const key = JSON.stringify(witness);
  const shared = waiting.get(key);
  if (shared) return shared;
  const sent = send();
  const forget = () => waiting.delete(key);
  waiting.set(key, sent);
  sent.reply.then(forget, forget);
  return sent;
}

/** For a height without a block, some nodes give an error where others give `null`. */
export function nullIfEmpty(error: unknown): null {
  if (meaningOf(error, "eth_getBlockByNumber") === "empty-height") return null;
  throw error;
}

/**
 * Sends a call behind its witnesses in one batch, and again until all have come the same way.
 * `options` apply to the call, and its signal to the witnesses too.
 */
export async function requestWitnessed(
  provider: Eip1193Provider,
  call: RequestArguments,
  witnesses: readonly RequestArguments[],
  options: RequestOptions,
): Promise<{ reply: unknown; evidence: unknown[] }> {
  const { signal } = options;
  const failed = new Set<object>();
  function send(args: RequestArguments, own: RequestOptions = { signal }): SentCall {
    const trace = { failures: 0, failed };
    return { reply: request(provider, args, { ...own, trace }), trace, signal };
  }

  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const before = witnesses.map((witness) =>
      attempt === 1 ? shareWitness(provider, witness, () => send(witness)) : send(witness),
    );
    const main = send(call, options);
    try {
      const answers = before.map((sent) => sent.reply.catch(nullIfEmpty));
      const [reply, ...evidence] = await Promise.all([main.reply, ...answers]);
      if (before.every(({ trace }) => trace.failures === main.trace.failures)) {
        return { reply, evidence };
      }
    } catch (error) {
      throwIfAborted(signal);
      // A shared witness ends with the caller that sent it.
      if (!before.some((sent) => sent.signal?.aborted)) throw error;
    }
  }
  throw new TransportError(
    `No backend answered both ${call.method} and its check, in ${MOST_ATTEMPTS} attempts.`,
  );
}
