// Reads groups of calls so that no group sees the writes of another. Each group is a row.
import { toBytes } from "@ethin/primitives/Hex";
import { PageSize, USUAL_ROWS } from "../driver/PageSize.js";
import { readRows } from "../driver/pages.js";
import {
  BY_THE_RULE,
  listCalls,
  readShortReply,
  shortInput,
  toShortPage,
} from "../encoding/shortPage.js";
import { toDigits, UNDO_MARK } from "../format.js";
import type { GasOptions } from "../gas.js";
import type { PageTerms, PreparedRead, ProgramPage } from "../PreparedRead.js";
import { ISOLATING_PROGRAM } from "../programs.generated.js";
import { IN_DOUBT, isBelieved, isWrite, type Outcome, type RawCall } from "../RawCall.js";
import { readProgramReply } from "../report.js";
import { createPlainCaller } from "../routes/plain.js";
import type { Run } from "../run/Run.js";
import type { RunSettings } from "../run/settings.js";
import { withGetters } from "./getters.js";
import { MAX_SHORT_CALLS, toPlanPage } from "./prepareCalls.js";
import { inBatches } from "./settle.js";

/** Calls that run in order, each after the writes of those before it. It is never empty. */
export type Group = readonly RawCall[];

type GroupsRead = PreparedRead<Outcome[][]>;

/** Cuts a list into the parts that belong to each group. A group that is not whole is left out. */
function regroup<Item>(items: readonly Item[], groups: readonly Group[]): Item[][] {
  const parts: Item[][] = [];
  let at = 0;
  for (const { length } of groups) {
    if (at + length > items.length) break;
    parts.push(items.slice(at, at + length));
    at += length;
  }
  return parts;
}

/** Each group becomes a call of the short program to itself, which is undone. */
function toFramesPage(groups: readonly Group[], terms: PageTerms): ProgramPage<Outcome[][]> {
  const frames = groups.map((group) => ({
    target: toBytes(terms.address as string),
    callData: toBytes(`0x${shortInput(listCalls(group).digits, BY_THE_RULE, UNDO_MARK)}`),
  }));
  const page = toShortPage(frames, { ...terms, doubtsFailures: false }, BY_THE_RULE);
  return {
    ...page,
    decode(reply) {
      const results = page.decode(reply).results.map(({ returnData }, i) => {
        const frame = readProgramReply(returnData);
        const outcomes = frame ? readShortReply(frame, BY_THE_RULE) : [];
        return (groups[i] as Group).map((_, at) => outcomes[at] ?? IN_DOUBT);
      });
      return { count: results.length, results };
    },
  };
}

export function prepareGroups(
  settings: RunSettings,
  groups: readonly Group[],
  { skipsTrials }: Pick<GasOptions, "skipsTrials"> = {},
): GroupsRead {
  const toProgram: GroupsRead["toProgram"] = (from, to, terms) => {
    const offered = groups.slice(from, to);
    const listed = offered.flat().slice(0, Math.min(terms.maxCalls, USUAL_ROWS));
    const { calls, otherCode } = withGetters(listed, terms, settings);
    const whole = regroup(calls, offered);
    const isShort = whole.length === groups.length && calls.length <= MAX_SHORT_CALLS;
    if (isShort && terms.address && terms.maxGasPerCall === Infinity) {
      return { ...toFramesPage(whole, terms), otherCode };
    }
    const sizes = whole.map(({ length }) => toDigits(length, 2)).join("");
    const page = toPlanPage(ISOLATING_PROGRAM, whole.flat(), terms, { groups: sizes, skipsTrials });
    return {
      ...page,
      otherCode,
      count: regroup(calls.slice(0, page.count), whole).length,
      decode(reply) {
        const results = regroup(page.decode(reply).results, whole);
        return { count: results.length, results };
      },
    };
  };

  const toCalls: GroupsRead["toCalls"] = (from, to, fits) => {
    const offered = groups.slice(from, to);
    const calls = offered.flat();
    const whole = regroup(calls.slice(0, fits(calls)), offered);
    return { count: whole.length, calls: whole.flat(), decode: (all) => regroup(all, whole) };
  };

  // Multicall3 can neither undo a write nor hold a call to a limit.
  const suitsMulticall3 = settings.maxGasPerCall === Infinity && groups.every(onlyReads);
  return { toProgram, toCalls: suitsMulticall3 ? toCalls : undefined };
}

const onlyReads = (group: Group) => !group.some(isWrite);

/** Gives the outcomes of each group, and `undefined` for one that needs a request of its own. */
export async function readApart(
  run: Run,
  groups: readonly Group[],
): Promise<(Outcome[] | undefined)[]> {
  const { settings, routes } = run;
  const read = prepareGroups(settings, groups);
  // With `compress: false`, the groups that suit Multicall3 must not go with those that do not.
  const isMixed = !read.toCalls && groups.some(onlyReads);
  const results =
    isMixed && !settings.compress ? [] : await readRows(run, read, groups.length, new PageSize());

  const views = [...groups.keys()].filter((i) => !results[i] && onlyReads(groups[i] as Group));
  const needsViews = isMixed && (!settings.compress || routes.choose(read) === "plain");
  const viewsRead = prepareGroups(
    settings,
    views.map((i) => groups[i] as Group),
  );
  if (needsViews) {
    const found = await readRows(run, viewsRead, views.length, new PageSize());
    for (const [at, i] of views.entries()) results[i] = found[at];
  }
  routes.report(needsViews ? viewsRead : read);
  return settleHalts(run, groups, results);
}

/**
 * Asks about the calls in doubt within a group. One that halts alone has changed nothing, so its
 * neighbours' outcomes stand. Any other may depend on the group's writes, and leaves the group open.
 */
async function settleHalts(run: Run, groups: readonly Group[], results: (Outcome[] | undefined)[]) {
  if (run.settings.sender === "default") {
    // Each group is one plain call. If it has failed, it is sent again as it came.
    const isFinal = (outcome: Outcome) => outcome.success || outcome.error;
    return groups.map((_, i) => (results[i]?.every(isFinal) ? results[i] : undefined));
  }
  const doubts = groups.flatMap((group, i) =>
    group.filter((_, at) => results[i] && !isBelieved(results[i][at])),
  );
  const alone = await inBatches(run, doubts, () => createPlainCaller(run));
  const halts = alone.map((outcome) => (outcome.error ? outcome : IN_DOUBT));
  let next = 0;
  return groups.map((_, i) => {
    const settled = results[i]?.map((outcome) => (isBelieved(outcome) ? outcome : halts[next++]));
    return settled?.every(isBelieved) ? settled : undefined;
  });
}
