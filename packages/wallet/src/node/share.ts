// Writes that need the same fact from a node ask for it once.
import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { recordOf } from "@ethin/jsonrpc/internal/node";
import { perRequest, throwIfAborted, withTimeout } from "@ethin/utils";

/** The longest pause within a run of writes, and the longest time for which a run keeps a fact. */
export const RUN_MS = 2000;

/** Questions by name, each with the signal of the caller that asked it. */
export type Questions = Map<string, Abortable & { readonly answer: Promise<unknown> }>;

// In Cloudflare Workers, a reply cannot serve another request than its own.
const openQuestions = () => perRequest((): Questions => new Map());
const keptQuestions = () => perRequest((): Questions => new Map());
const runs = () => ({ endsAt: -Infinity });

/** A local signer says so after each write: whether it is one of many, with nothing amiss. */
export function noteRun(provider: Eip1193Provider, isRunning: boolean): void {
  recordOf(provider, runs).endsAt = isRunning ? performance.now() + RUN_MS : -Infinity;
}

interface ShareOptions extends Abortable {
  /** Whether the answer also serves those who ask after it has come. */
  readonly keeps?: boolean | undefined;
}

/** Joins an equal question that is under way. In a run of writes, a recent answer serves too. */
export function share<Answer>(
  provider: Eip1193Provider,
  name: string,
  ask: () => Promise<Answer>,
  { signal, keeps = performance.now() < recordOf(provider, runs).endsAt }: ShareOptions,
): Promise<Answer> {
  const questions = keeps
    ? recordOf(provider, keptQuestions, RUN_MS)
    : recordOf(provider, openQuestions);
  return shareAmong(questions(), name, ask, { signal, keeps });
}

export async function shareAmong<Answer>(
  questions: Questions,
  name: string,
  ask: () => Promise<Answer>,
  { signal, keeps }: ShareOptions,
): Promise<Answer> {
  for (let shared = questions.get(name); shared; shared = questions.get(name)) {
    try {
      return (await withTimeout(shared.answer, { ms: Infinity, signal })) as Answer;
    } catch {
      throwIfAborted(signal);
      // A failure may be that of the other caller's wrapper, so it is not shared.
      if (!shared.signal?.aborted) return ask();
    }
  }
  const answer = ask();
  const forget = () => questions.delete(name);
  questions.set(name, { answer, signal });
  answer.then(keeps ? undefined : forget, forget);
  return answer;
}
