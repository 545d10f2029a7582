// Reads groups of calls so that no group sees the writes of another.
import { type Outcome, type RawCall, toDigits } from "./calls.js";
import { fillIn, type Page, readPages } from "./pages.js";
import { ISOLATING_PROGRAM } from "./programs.generated.js";
import { addressesSender, prefersMulticall3 } from "./read.js";
import type { Refusal } from "./routes/attempt.js";
import { programRoute, SPARE_ADDRESS } from "./routes/inject.js";
import { sendAggregate } from "./routes/multicall3.js";
import { sendPlainly } from "./routes/plain.js";
import { FEW, sendPlan, sendShort, shortCall, shortInput } from "./routes/program.js";
import { MAX_PAGE_SIZE, type Session } from "./session.js";
import { isStandardView } from "./standardViews.js";
import { unpack } from "./unpack.js";

/** Calls that run in order, each after the writes of those before it. It is never empty. */
export type Group = readonly RawCall[];

/** For each group, the outcomes of its calls. A call in doubt has none. */
type Results = ((Outcome | undefined)[] | undefined)[];

/** Cuts a page's outcomes into those of each group. A group that was not finished is left out. */
function regroup(page: Page, groups: readonly Group[]): Page<NonNullable<Results[number]>> {
  const outcomes: Results = [];
  let at = 0;
  for (const { length } of groups) {
    if (at + length > page.outcomes.length) break;
    const own = page.outcomes.slice(at, at + length);
    outcomes.push(own.some(Boolean) ? own : undefined);
    at += length;
  }
  return { ...page, outcomes, capacity: at && ((page.capacity ?? 0) * outcomes.length) / at };
}

/** As many groups from the start as one request may hold. */
function fitting(groups: readonly Group[], { maxCalls }: Session): Group[] {
  let room = Math.min(maxCalls, MAX_PAGE_SIZE);
  return groups.filter(({ length }) => {
    room -= length;
    return room >= 0;
  });
}

/** Reads groups page by page, and never cuts one in two. */
function readGroups(
  session: Session,
  groups: readonly Group[],
  send: (some: readonly Group[]) => Promise<Page | Refusal | undefined>,
) {
  return readPages(session, groups, async (offered) => {
    const some = fitting(offered, session);
    const page = await send(some);
    return typeof page === "object" ? regroup(page, some) : page;
  });
}

/** Runs each group in a frame of its own, with the program at `address`. */
function readByProgram(session: Session, groups: readonly Group[], address: string) {
  return readGroups(session, groups, (some) => {
    const sizes = some.map(({ length }) => toDigits(length, 2)).join("");
    return sendPlan(session, some.flat(), { code: ISOLATING_PROGRAM, address, groups: sizes });
  });
}

function readByMulticall3(session: Session, groups: readonly Group[], isFew: boolean) {
  return readGroups(session, groups, async (some) =>
    some.length > 0 ? sendAggregate(session, some.flat(), isFew) : { outcomes: [] },
  );
}

/** Each group becomes a call of the short program to itself. */
async function readFew(
  session: Session,
  groups: readonly Group[],
): Promise<Outcome[][] | undefined> {
  // As creation code, the program cannot be told its own address.
  if (programRoute(session) !== "override") return undefined;
  const self = session.sender.slice(2);
  const input = groups.map((group) => shortCall(self, shortInput(group))).join("");
  const frames = await sendShort(session, input, groups.length);
  const results = frames?.map(({ returnData }) => unpack(returnData.subarray(4)) as Outcome[]);
  return results?.every(({ length }, i) => length === groups[i]?.length) ? results : undefined;
}

/** Multicall3 cannot undo a write, so it gets only calls that make none. */
const onlyReads = (group: Group) => group.every(({ callData }) => isStandardView(callData));

/**
 * Asks about the calls in doubt within a group. One that halts alone has changed nothing, so its
 * neighbours' outcomes stand. Any other may depend on the group's writes, and leaves the group open.
 */
async function settleHalts(session: Session, groups: readonly Group[], results: Results) {
  const doubts = groups.flatMap((group, i) =>
    group.filter((_, at) => results[i] && !results[i][at]),
  );
  const alone = await sendPlainly(session, doubts);
  let next = 0;
  return results.map((outcomes) => {
    const settled = outcomes?.map((outcome) => {
      if (outcome) return outcome;
      const own = alone[next++];
      return own?.error && own;
    });
    return settled?.every(Boolean) ? (settled as Outcome[]) : undefined;
  });
}

/** Gives the outcomes of each group, and `undefined` for one that needs a request of its own. */
export async function readApart(
  session: Session,
  groups: readonly Group[],
): Promise<(Outcome[] | undefined)[]> {
  const isOwn = addressesSender(session);
  const calls = groups.flat();
  const isFew = calls.length <= Math.min(FEW, session.maxCalls);
  const hasOwn = calls.some(isOwn);
  // Only the real Multicall3 can answer its own functions amid other calls in one request.
  const aggregates = prefersMulticall3(session, isFew && hasOwn && groups.every(onlyReads));
  const few = isFew && !hasOwn && !aggregates && (await readFew(session, groups));
  if (few) return few;

  const results: Results = groups.map(() => undefined);
  const readAt = (address: string) => (some: readonly Group[]) =>
    readByProgram(session, some, address);
  if (!aggregates) {
    await Promise.all([
      fillIn(results, groups, readAt(session.sender), (group) => !group.some(isOwn)),
      fillIn(results, groups, readAt(SPARE_ADDRESS), (group) => group.every(isOwn)),
    ]);
  }
  const isLeft = (group: Group) => aggregates || !programRoute(session) || group.some(isOwn);
  await fillIn(
    results,
    groups,
    (some) => readByMulticall3(session, some, isFew),
    (group) => isLeft(group) && onlyReads(group),
  );
  return settleHalts(session, groups, results);
}
