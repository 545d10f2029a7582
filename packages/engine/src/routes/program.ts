// Runs a program on the node without deploying it: by state override, or as creation code.
import { toBytes } from "@ethin/primitives/Hex";
import { CALLBACK_AT, END_GAS_SIZE, REPORT_SIZE, toDigits, toQuantity } from "../format.js";
import { usableGas } from "../gas.js";
import {
  type PageTerms,
  type PreparedRead,
  type ProgramPage,
  roomFor,
  type Size,
} from "../PreparedRead.js";
import { CREATION_PROGRAM } from "../programs.generated.js";
import { readProgramReply } from "../report.js";
import { MAX_CONTRACT_SIZE } from "../run/lessons.js";
import type { Run } from "../run/Run.js";
import type { Attempt, AttemptOptions, Setback } from "./attempt.js";

type ProgramRoute = "override" | "creation";

/** The report, the gas at the end, and a last record of one word. */
const REPLY_OVERHEAD = REPORT_SIZE + END_GAS_SIZE + 33;

/** Creation code that can pay for no longer a reply is not worth its cost. */
const MIN_CREATION_REPLY = 1000;

/** Neither is one that gets through fewer rows than this, with less gas than this left for them. */
const MIN_CREATION_ROWS = 64;
const MIN_CREATION_GAS = 500_000;

/** What is left of the reply's size after a page that could not pay for it. */
const CREATION_BACKOFF = 2 / 3;

const TOO_DEAR = "it leaves too little gas for the calls";

const CHANGING_SENDER = "the node's default sender keeps changing";

const STOP = "00";

function termsOf(run: Run, route: ProgramRoute, limits: Size, most = Infinity): PageTerms {
  const { from, sender, maxCalls, maxBytes, maxGasPerCall } = run.settings;
  const isOverride = route === "override";
  const reply = isOverride ? limits.reply : Math.min(limits.reply, run.lessons.creationReply);
  return {
    input: Math.min(limits.input, maxBytes, most),
    reply: Math.min(reply, most) - REPLY_OVERHEAD,
    gas: limits.gas,
    // EIP-3860 limits creation code to twice the size of a contract.
    total: isOverride ? Infinity : 2 * MAX_CONTRACT_SIZE - CREATION_PROGRAM.length,
    maxCalls,
    maxGasPerCall,
    doubtsFailures: !!from || sender === "default",
    address: isOverride ? run.programAddress : undefined,
  };
}

export function toProgramAttempt<Results>(
  run: Run,
  route: ProgramRoute,
  read: PreparedRead<Results>,
  from: number,
  to: number,
  limits: Size,
): Attempt<Results> {
  const terms = termsOf(run, route, limits, read.maxBytes);
  const { address } = terms;
  const page = read.toProgram?.(from, to, terms) as ProgramPage<Results>;
  const { count } = page;
  const input = page.input.length / 2;
  const canShrink = count > 1 || !!read.cutsRows;
  const ignored: Setback = address
    ? { step: "leave", reason: "the node ignores state overrides", isLasting: true }
    : { step: "leave", reason: "the node did not run the creation code" };

  async function call({ batch = false, gas }: AttemptOptions): Promise<string> {
    const limit = gas && { gas: toQuantity(gas) };
    if (!address) {
      const data = `0x${CREATION_PROGRAM}${toDigits(page.code.length / 2, 2)}${page.code}${page.input}`;
      return run.call({ data, ...limit }, { batch, canShrink });
    }
    // A contract that calls its sender meets the program. In place of an empty account, that takes the
    // call as one would. In place of code it burns the gas, which puts the contract's answer in doubt.
    const program = (await run.senderHasCode())
      ? page.code
      : page.code.slice(0, 2 * CALLBACK_AT) + STOP + page.code.slice(2 * CALLBACK_AT + 2);
    const code = { ...page.otherCode, [address]: program };
    return run.call({ to: address, data: `0x${page.input}`, ...limit }, { batch, canShrink, code });
  }

  return {
    count,
    input,
    canShrink,
    isUnbounded: page.isUnbounded,
    growth: count < to - from ? 1 : roomFor(page.code, terms) / input,
    async send(options = {}) {
      const named = await run.block.current();
      const bytes = toBytes(await call(options));
      const report = readProgramReply(bytes);
      if (!report) return ignored;
      if (address && run.settings.sender === "default" && report.origin !== address) {
        if (address === run.learnedSender) return { step: "leave", reason: CHANGING_SENDER };
        run.lessons.defaultSender = run.learnedSender ??= report.origin;
        return { step: "repeat" };
      }
      if (!options.isProbe && !(await run.block.accept(named, report))) return { step: "repeat" };

      const answer = page.decode(report);
      const gas = report.startGas - report.endGas;
      const gasShare = gas / usableGas(report.startGas, terms);
      const isShort = answer.isCut || answer.count < count;
      if (!address && isShort && answer.count < MIN_CREATION_ROWS) {
        if (report.startGas < MIN_CREATION_GAS) run.routes.leave(route, TOO_DEAR);
      }
      const replyShare = report.records.length / terms.reply;
      const used = { input, reply: bytes.length, gas };
      return { step: "done", answer, report, used, gasShare, replyShare };
    },
    afterHalt(isRevert) {
      // A program never reverts, so that was the code which really stands at its address.
      if (isRevert) return ignored;
      if (address || page.isUnbounded) return { step: "shrink", isForGas: true };
      // The node charges for each byte that creation code returns, at a price that depends on the fork.
      const reply = Math.floor((terms.reply + REPLY_OVERHEAD) * CREATION_BACKOFF);
      if (reply < MIN_CREATION_REPLY) return { step: "leave", reason: TOO_DEAR };
      run.lessons.creationReply = Math.min(run.lessons.creationReply, reply);
      return { step: "repeat" };
    },
  };
}
