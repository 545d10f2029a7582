import { peek } from "./json.js";
import { isRedirect } from "./request.js";
import { type CompressedCall, type Job, rounds } from "./rounds.js";

/** Without a body, it sends the payload as it came. */
export type Post = (body?: string) => Promise<Response>;

/** Some servers echo a number as text. */
export const idOf = (message: unknown) => `${Object(message).id}`;

const isChanged = ({ request, params }: CompressedCall) => params !== request.params;

const toRequest = ({ request, params }: CompressedCall) => ({ ...request, params });

function settle({ resolve, reject }: CompressedCall, reply: unknown, status?: number): void {
  const { result, error } = Object(reply);
  if (result !== undefined && !error) resolve(result);
  else reject({ message: error, ...(typeof error === "object" && error), status });
}

/** Sends a payload, and runs the jobs of its calls to their answers. */
export function exchange(payload: unknown, jobs: readonly Job[], post: Post): Promise<Response> {
  if (!jobs[0]) return post();
  return Array.isArray(payload) ? exchangeBatch(payload, jobs, post) : exchangeOne(jobs[0], post);
}

/** Runs the job of a lone request. Its last response is the answer. */
async function exchangeOne(job: Job, post: Post): Promise<Response> {
  let response!: Response;
  for await (const attempts of rounds([job])) {
    const attempt = attempts[0] as CompressedCall;
    response = await post(isChanged(attempt) ? JSON.stringify(toRequest(attempt)) : undefined);
    if (isRedirect(response)) break;
    settle(attempt, await peek(response), response.status);
  }
  return response;
}

/**
 * Runs the jobs of a batch that is harmless to repeat. Once it has been answered item by item, only
 * the calls that need another attempt are sent again, and their replies replace the earlier ones.
 */
async function exchangeBatch(
  batch: readonly unknown[],
  jobs: readonly Job[],
  post: Post,
): Promise<Response> {
  let response!: Response;
  let replies: unknown[] | undefined;
  let isPatched = false;

  for await (const attempts of rounds(jobs)) {
    const byId = new Map(attempts.map((attempt) => [idOf(attempt.request), toRequest(attempt)]));
    const requests = replies
      ? [...byId.values()]
      : batch.map((item) => byId.get(idOf(item)) ?? item);
    response = await post(
      replies || attempts.some(isChanged) ? JSON.stringify(requests) : undefined,
    );
    if (isRedirect(response)) return response;
    const reply = await peek(response);

    // geth refuses a whole batch with a list of one error.
    const first = Object([reply].flat()[0]);
    if (!Array.isArray(reply) || (reply.length === 1 && requests.length > 1 && first.error)) {
      // The earlier replies hold results that are not to be trusted, so the whole batch has failed.
      if (replies) return response;
      for (const attempt of attempts) settle(attempt, { error: first.error }, response.status);
      continue;
    }

    const answers = new Map(reply.map((answer) => [idOf(answer), answer]));
    // An item left out stays left out, for the caller to ask again.
    for (const attempt of attempts) {
      const answer = answers.get(idOf(attempt.request));
      settle(attempt, answer, answer && response.status);
    }
    isPatched = replies !== undefined;
    replies =
      replies?.flatMap((old) => (byId.has(idOf(old)) ? (answers.get(idOf(old)) ?? []) : [old])) ??
      reply;
  }

  if (!isPatched) return response;
  const headers = new Headers(response.headers);
  headers.delete("content-length");
  headers.delete("content-encoding");
  return new Response(JSON.stringify(replies), { status: response.status, headers });
}
