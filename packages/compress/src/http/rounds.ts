import type { SendCall } from "../fallback/engine.js";

/** One request of a payload, and the steps that lead to its answer. */
export interface Job {
  readonly request: Readonly<Record<string, unknown>>;
  readonly run: (send: SendCall) => Promise<unknown>;
}

/** One attempt that a job wants sent, with its params. */
export interface CompressedCall {
  readonly request: Job["request"];
  readonly params: readonly unknown[];
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** Runs jobs in step, so that their attempts can share HTTP requests. Settle all of each round. */
export async function* rounds(jobs: readonly Job[]): AsyncGenerator<CompressedCall[]> {
  const waiting: CompressedCall[] = [];
  const faults: unknown[] = [];
  const rejections = new Set<unknown>();
  let running = jobs.length;
  let wake = () => {};

  for (const { request, run } of jobs) {
    const send: SendCall = (params) =>
      new Promise((resolve, fail) => {
        const reject = (error: unknown) => {
          rejections.add(error);
          fail(error);
        };
        waiting.push({ request, params, resolve, reject });
        wake();
      });
    run(send)
      // A node's error reaches the caller in its reply. Any other must not be lost.
      .catch((error) => rejections.has(error) || faults.push(error))
      .then(() => {
        running--;
        wake();
      });
  }

  for (;;) {
    while (waiting.length < running) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    if (faults.length > 0) throw faults[0];
    if (running === 0) return;
    yield waiting.splice(0);
  }
}
