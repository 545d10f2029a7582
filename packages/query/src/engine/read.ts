// Reads calls in order by the best route, and settles those in doubt.
import { digitsOf, type Outcome, type RawCall } from "./calls.js";
import { fillIn, readPages } from "./pages.js";
import { PAGE_PROGRAM } from "./programs.generated.js";
import { SPARE_ADDRESS } from "./routes/inject.js";
import { AGGREGATE_SIZE, sendAggregate } from "./routes/multicall3.js";
import { sendPlainly } from "./routes/plain.js";
import { FEW, sendPlan, sendShort, shortInput } from "./routes/program.js";
import { MAX_PAGE_SIZE, type Session } from "./session.js";

type Results = (Outcome | undefined)[];

/**
 * True when Multicall3 is tried before a program: because the caller asks for its calldata, or because
 * the calls need it. It cannot hold a call to `maxGasPerCall`.
 */
export const prefersMulticall3 = ({ options, maxGasPerCall }: Session, isNeeded: boolean) =>
  maxGasPerCall === Infinity && (isNeeded || (options.compress ?? true) !== true);

/** A test for calls that are addressed to Multicall3 itself. */
export function addressesSender({ sender }: Session): (call: RawCall) => boolean {
  const last = Number(`0x${sender.slice(-2)}`);
  return ({ target }) => target[19] === last && sender.endsWith(digitsOf(target));
}

/** Asks calls in doubt again, for as long as that settles most of them and so saves plain calls. */
function readWithMoreGas(session: Session, calls: readonly RawCall[]): Promise<Results> {
  const program = { code: PAGE_PROGRAM, address: session.sender, isRetry: true };
  let pays = calls.length > FEW;
  async function send(some: readonly RawCall[]) {
    const page = pays ? await sendPlan(session, some, program) : undefined;
    if (typeof page === "object")
      pays = 2 * page.outcomes.filter(Boolean).length > page.outcomes.length;
    return page;
  }
  return readPages(session, calls, send, { pageSize: MAX_PAGE_SIZE });
}

/** Gives each call's outcome, as it would be alone or after the writes before it. */
export async function readCalls(session: Session, calls: readonly RawCall[]): Promise<Outcome[]> {
  const { length } = calls;
  const isFew = length <= Math.min(FEW, session.maxCalls);
  const isOwn = addressesSender(session);
  const hasOwn = calls.some(isOwn);
  const inOrder = length <= AGGREGATE_SIZE && calls.some(({ writes }) => writes);
  // Only the real Multicall3 can answer its own functions amid other calls in one request.
  const aggregates = prefersMulticall3(session, hasOwn && (inOrder || isFew));
  const short =
    length > 0 && isFew && !aggregates && (await sendShort(session, shortInput(calls), length));
  if (short) return short;

  let pages = 0;
  const readAt = (address: string) => (some: readonly RawCall[]) =>
    readPages(session, some, async (page) => {
      pages++;
      return (
        (aggregates && (await sendAggregate(session, page, isFew))) ||
        (await sendPlan(session, page, { code: PAGE_PROGRAM, address })) ||
        sendAggregate(session, page, isFew)
      );
    });
  const results: Results = calls.map(() => undefined);
  const splits = hasOwn && !aggregates;
  if (splits) await session.pin();
  await Promise.all([
    splits && fillIn(results, calls, readAt(SPARE_ADDRESS), isOwn),
    fillIn(results, calls, readAt(session.sender), (call) => !splits || !isOwn(call)),
  ]);

  if (!inOrder && results.every(Boolean)) return results as Outcome[];

  const doubts = [...calls.keys()].filter((i) => !results[i]);
  if (!aggregates) await fillIn(results, calls, (some) => readWithMoreGas(session, some));
  await fillIn(results, calls, (some) => sendPlainly(session, some));

  // A call on a later page, or one settled by itself, has missed the writes before it. Multicall3
  // gives each call all the gas, so it may run them all in order once those that halt are left out.
  if (inOrder && (pages > 1 || doubts.some((i) => !results[i]?.error))) {
    const again = results.map((outcome) => outcome?.error && outcome);
    await fillIn(
      again,
      calls,
      async (some) => Object(await sendAggregate(session, some)).outcomes ?? [],
    );
    if (again.every(Boolean)) return again as Outcome[];
  }
  return results as Outcome[];
}
