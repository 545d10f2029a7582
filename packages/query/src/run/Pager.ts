import type { Reader } from "../engine.js";
import { compile, type Program } from "../evm/compile.js";
import { HEADER_SIZE, MAX_BYTES, WHOLE_SHARE } from "../evm/format.js";
import type { Loop, Node } from "../graph/node.js";
import { chooseWindows } from "./columns.js";
import { overheadOf, writeInput } from "./input.js";
import { readReply, toNumber } from "./reply.js";
import type { Row, Span } from "./rows.js";

/** It bounds the memory that a page of very cheap rows takes on the client. */
const MAX_STRIDE = 2 ** 15;

/** Pages are planned a little short, since one that overflows takes a second request to finish. */
const AIMED_SHARE = 0.9;

/** A node that finds a page too much this many times in a row is read level by level. */
const MAX_ATTEMPTS = 8;

const readsChain = ({ op }: Node) => op === "read" || op === "account";

/** Runs pages of one query's program, and learns how many rows of each loop fill one. */
export class Pager {
  readonly strides = new Map<Loop, number>();
  /** False once the node is known to run no program, and for a query that reads nothing. */
  hasRoute: boolean;
  private readonly program: Program;

  constructor(
    private readonly reader: Reader,
    steps: Node,
    private readonly maxGasPerCall: number,
  ) {
    this.program = compile(steps);
    this.hasRoute = [...this.program.slots.keys()].some(readsChain);
  }

  /**
   * Reads `span` as far as one page goes or, without it, the whole query. What the node found is
   * left in the span and in `parent`. It gives the number of the block that was read.
   */
  async read(parent: Row, span?: Span): Promise<number | undefined> {
    const { reader, program, maxGasPerCall } = this;
    const { code, events } = program;
    if (span) await reader.pin();
    for (let attempt = 0; this.hasRoute && attempt < MAX_ATTEMPTS; attempt++) {
      const limits = reader.limits();
      const replySize = Math.min(limits.reply, MAX_BYTES);
      const windows = chooseWindows(
        program,
        Math.min(limits.input - overheadOf(program), MAX_BYTES),
        span,
      );
      const page = { span, windows, replySize, gas: limits.gas, maxGasPerCall };
      const reply = await reader.runProgram({ code, input: writeInput(program, page) });
      if (reply === "no-route") break;
      if (reply === "too-much") continue;

      for (const { loop, from, end } of readReply(events, reply, parent, span)) {
        // The other loops had only a part of the page, which says less than a page of their own.
        if (loop === span?.loop || !this.strides.has(loop)) this.learn(loop, end - from);
      }
      if (span?.stretch?.end === Infinity) {
        const gas = toNumber(reply.subarray(8, HEADER_SIZE)) / WHOLE_SHARE;
        const share = Math.max(gas, reply.length / replySize, ...windows.map(({ share }) => share));
        // A short page is mostly overhead, so one that finished never shortens the next.
        this.learn(span.loop, (span.to - span.from) / share, this.strides.get(span.loop));
      }
      // With too little gas for even one row, another page would do no better.
      if (span && (span.stretch?.end ?? 0) <= span.from) span.isPaged = false;
      return toNumber(reply.subarray(0, 8));
    }
    this.hasRoute = false;
    return undefined;
  }

  private learn(loop: Loop, rows: number, atLeast = 0): void {
    const stride = Math.min(Math.ceil(AIMED_SHARE * rows), MAX_STRIDE);
    if (stride > atLeast) this.strides.set(loop, stride);
  }
}
