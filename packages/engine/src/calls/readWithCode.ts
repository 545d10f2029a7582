// Makes calls to contracts whose code has been replaced, as a read of their storage needs.
import { PageSize } from "../driver/PageSize.js";
import { readRows } from "../driver/pages.js";
import { PAGE_PROGRAM } from "../programs.generated.js";
import { digitsOf, type Outcome, type RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";
import { type CallsRead, toPlanPage } from "./prepareCalls.js";

/** What the override of one address adds to a request, beside its code. */
const OVERRIDE_SIZE = 32;

/** The lowest addresses may be precompiles, which no code replaces. */
export const canReplaceCode = (address: string, programAddress: string | undefined) =>
  !!programAddress && address !== programAddress && !/^0x0{36}/.test(address);

/** Gives the outcomes that a program could get with `code` at each target. The others stay `undefined`. */
export async function readWithCode(
  run: Run,
  calls: readonly RawCall[],
  code: string,
): Promise<(Outcome | undefined)[]> {
  const targetOf = ({ target }: RawCall) => `0x${digitsOf(target)}`;
  const chosen = calls.filter((call) => canReplaceCode(targetOf(call), run.programAddress));
  const read: CallsRead = {
    toProgram(from, to, terms) {
      const input = terms.input / 2;
      const targets = new Set<string>();
      const most = Math.max(1, input / (OVERRIDE_SIZE + code.length / 2));
      // Creation code cannot replace any code.
      const listed = (terms.address ? chosen.slice(from, to) : []).filter(
        (call) => targets.size < most && targets.add(targetOf(call)),
      );
      // The replacement takes almost no gas, and no limit of the caller's is meant for it.
      const page = toPlanPage(
        PAGE_PROGRAM,
        listed,
        { ...terms, input, maxGasPerCall: Infinity },
        {},
      );
      const used = listed.slice(0, page.count).map((call) => [targetOf(call), code]);
      return { ...page, otherCode: Object.fromEntries(used) };
    },
  };
  if (run.routes.choose(read) !== "override") return [];
  await run.block.pin();
  const outcomes = await readRows(run, read, chosen.length, new PageSize());
  const byCall = new Map(chosen.map((call, i) => [call, outcomes[i]]));
  return calls.map((call) => byCall.get(call));
}
