// The engine for a caller that brings a program of its own, as `query` does.
import type { Eip1193Provider, WireBlockParameter } from "@ethin/jsonrpc";
import { digitsOf, type Outcome, type RawCall } from "./calls.js";
import { MARKER_WORD } from "./format.js";
import { learnLimit, type Size } from "./node.js";
import type { RunOptions } from "./options.js";
import { fillIn, readPages } from "./pages.js";
import { TOO_MUCH } from "./routes/attempt.js";
import { inject, limitsOf, MAX_CODE_SIZE, programRoute, SPARE_ADDRESS } from "./routes/inject.js";
import { sendAggregate } from "./routes/multicall3.js";
import { PLAIN_BATCH, sendPlainly } from "./routes/plain.js";
import { FILL } from "./routes/program.js";
import { createSession, hasCodeIn } from "./session.js";

/** The four bytes with which a program's reply must start. */
export const marker = () => Uint8Array.of(24, 16, 8, 0).map((shift) => MARKER_WORD >> shift);

/** A program's runtime code, and its calldata. */
interface ProgramPage {
  readonly code: Uint8Array;
  readonly input: Uint8Array;
}

/** Reads at one block, by calls or by programs. */
export interface Reader {
  /** Fixes the block, and gives it. */
  pin(): Promise<WireBlockParameter>;
  /** Gives each call's outcome through Multicall3 or, for one that `isAlone`, by a plain call. */
  read(calls: readonly RawCall[], isAlone: (call: RawCall) => unknown): Promise<Outcome[]>;
  hasCode(address: Uint8Array): Promise<boolean>;
  /** What the next page may take. `input` counts the program's code too. */
  limits(): Size;
  /** Gives the reply after the marker. After `too-much` the limits are lower: build the page anew. */
  runProgram(page: ProgramPage): Promise<Uint8Array | "too-much" | "no-route">;
}

/** Where a refusal leaves the limits at first: under the lowest that nodes are known to have. */
const CAUTIOUS = { reply: 2 ** 16, gas: 25e6 };

export function createReader(provider: Eip1193Provider, options: RunOptions): Reader {
  const session = createSession(provider, options);
  /** A refusal does not say which limit was met, so this run lowers them all. */
  let lowered: Size = { input: Infinity, reply: Infinity, gas: Infinity };
  let wasRefused = false;
  let longestCode = 0;

  function limits(): Size {
    const known = limitsOf(session, programRoute(session), "");
    const lower = (measure: keyof Size) => Math.floor(Math.min(known[measure], lowered[measure]));
    return { input: lower("input"), reply: lower("reply"), gas: lower("gas") };
  }

  async function runProgram({ code, input }: ProgramPage) {
    const route = programRoute(session);
    if (!route || (route === "creation" && code.length > MAX_CODE_SIZE)) return "no-route";
    const before = limits();
    longestCode = Math.max(longestCode, code.length);
    const reply = await inject(session, route, SPARE_ADDRESS, digitsOf(code), digitsOf(input));
    // The next route has other limits.
    if (!reply) return programRoute(session) ? "too-much" : "no-route";
    if (typeof reply === "string") {
      wasRefused ||= reply === TOO_MUCH;
      const most = Math.min(CAUTIOUS.reply, before.reply / 2);
      // A short input was hardly the cause, and the pages to come may need a longer one.
      const room = Math.max(input.length / 2, most / 2, 1024);
      lowered = {
        input: Math.min(lowered.input, longestCode + room),
        reply: Math.min(lowered.reply, most),
        gas: Math.min(lowered.gas, CAUTIOUS.gas, before.gas / 2),
      };
      return "too-much";
    }
    // Only a page that went up to its lowered limit shows what the node can take.
    if (wasRefused && reply.length > FILL * before.reply) {
      learnLimit(session.node, { input: 0, reply: reply.length, gas: 0 });
    }
    wasRefused = false;
    return reply;
  }

  async function read(calls: readonly RawCall[], isAlone: (call: RawCall) => unknown) {
    const results = calls.map((): Outcome | undefined => undefined);
    // A short level is mostly overhead, and must not set the size of pages for the long ones.
    const sizing = calls.length < PLAIN_BATCH ? { pageSize: session.pageSize } : session;
    const aggregate = (some: readonly RawCall[]) =>
      readPages(session, some, (page) => sendAggregate(session, page), sizing);
    await fillIn(results, calls, aggregate, (call) => !isAlone(call));
    await fillIn(results, calls, (some) => sendPlainly(session, some));
    return results as Outcome[];
  }

  return {
    pin: session.pin,
    read,
    hasCode: (address) => hasCodeIn(session, address),
    limits,
    runProgram,
  };
}
