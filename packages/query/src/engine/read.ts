// Reads calls in order by the best route, and settles those in doubt.
import { digitsOf, type Outcome, type RawCall } from "./calls.js";
import { readPages } from "./pages.js";
import { PAGE_PROGRAM } from "./programs.generated.js";
import { SPARE_ADDRESS } from "./routes/inject.js";
import { AGGREGATE_SIZE, sendAggregate } from "./routes/multicall3.js";
import { sendPlainly } from "./routes/plain.js";
import { FEW, sendPlan, sendShort, shortInput } from "./routes/program.js";
import { MAX_PAGE_SIZE, type Session } from "./session.js";

type Results = (Outcome | undefined)[];
type Read = (calls: readonly RawCall[]) => Promise<Results>;

/** Reads the calls that `isChosen` picks, and puts their outcomes in their places. */
async function fillIn(
  results: Results,
  calls: readonly RawCall[],
  isChosen: (call: RawCall, i: number) => boolean,
  read: Read,
): Promise<void> {
  const places = [...calls.keys()].filter((i) => isChosen(calls[i] as RawCall, i));
  const outcomes = await read(places.map((i) => calls[i] as RawCall));
  for (const [i, place] of places.entries()) results[place] = outcomes[i];
}

/** A test for calls that are addressed to Multicall3 itself. */
export function addressesSender({ sender }: Session): (call: RawCall) => boolean {
  const last = Number(`0x${sender.slice(-2)}`);
  return ({ target }) => target[19] === last && sender.endsWith(digitsOf(target));
}

/** Gives each call's outcome, as it would be alone or after the writes before it. */
export async function readCalls(session: Session, calls: readonly RawCall[]): Promise<Outcome[]> {
  const { length } = calls;
  const isOwn = addressesSender(session);
  const hasOwn = calls.some(isOwn);
  const inOrder = length <= AGGREGATE_SIZE && calls.some(({ writes }) => writes);
  // Only the real Multicall3 can answer its own functions amid other calls in one request.
  let aggregates =
    (session.options.compress ?? true) !== true || (hasOwn && (inOrder || length <= FEW));

  if (length > 0 && length <= Math.min(FEW, session.maxCalls) && !aggregates) {
    const { block } = session;
    const outcomes = await sendShort(session, shortInput(calls), length);
    if (outcomes && block === session.block) return outcomes;
  }

  const readAt =
    (address: string, isRetry?: boolean): Read =>
    (some) =>
      readPages(
        session,
        some,
        async (page) =>
          (aggregates && (await sendAggregate(session, page))) ||
          (await sendPlan(session, page, { code: PAGE_PROGRAM, address, isRetry })) ||
          (isRetry ? undefined : sendAggregate(session, page)),
        isRetry ? { pageSize: MAX_PAGE_SIZE } : session,
      );

  const results: Results = [];
  const isOpen = (_: RawCall, i: number) => !results[i];
  if (hasOwn && !aggregates) {
    await session.pin();
    await Promise.all([
      fillIn(results, calls, isOwn, readAt(SPARE_ADDRESS)),
      fillIn(results, calls, (call) => !isOwn(call), readAt(session.sender)),
    ]);
  } else await fillIn(results, calls, isOpen, readAt(session.sender));

  const doubts = [...calls.keys()].filter((i) => !results[i]);
  // A page with more gas for each pays only when it may save several plain calls.
  if (doubts.length > FEW && !aggregates)
    await fillIn(results, calls, isOpen, readAt(session.sender, true));
  await fillIn(results, calls, isOpen, (some) => sendPlainly(session, some));

  // A call in doubt that did not halt was settled without the writes around it. Multicall3 gives each
  // call all the gas, so it can run them in order once those that burn it are left out.
  if (inOrder && !aggregates && doubts.some((i) => !results[i]?.error)) {
    aggregates = true;
    const settled = [...results];
    await fillIn(results, calls, (_, i) => !settled[i]?.error, readAt(session.sender));
    return results.map((outcome, i) => (outcome ?? settled[i]) as Outcome);
  }
  return results as Outcome[];
}
