// A prepared read is a list of rows that can be written as pages. It does no I/O, and knows no block.
import type { Limit } from "@ethin/jsonrpc/internal/node";
import type { Outcome, RawCall } from "./RawCall.js";
import type { ProgramReply } from "./report.js";

/** What a page takes, or may take: bytes of input, bytes of reply, and gas. */
export type Size = Record<Limit, number>;

/** What a page must keep to. */
export interface PageTerms extends Size {
  /** The most bytes of code and input together. */
  readonly total: number;
  readonly maxCalls: number;
  readonly maxGasPerCall: number;
  /** True when the program stands in for a sender, which then seems to have code. */
  readonly doubtsFailures: boolean;
  /** Where the program runs. As creation code it has no known address, and gets no other code. */
  readonly address: string | undefined;
}

/** What a page gave. */
export interface Answer<Results> {
  /** How many rows it got to. */
  readonly count: number;
  readonly results: Results;
  /** True when it ended inside its last row, as only a page of a query can. */
  readonly isCut?: boolean;
}

/** Some rows as a program and its input, both in hex digits. */
export interface ProgramPage<Results> {
  /** How many rows fitted. */
  readonly count: number;
  readonly code: string;
  readonly input: string;
  /** More code that the page needs, by address. */
  readonly otherCode?: Readonly<Record<string, string>> | undefined;
  /** True for a program that neither fills a page nor stops at the limit of the reply. */
  readonly isUnbounded?: boolean;
  decode(reply: ProgramReply): Answer<Results>;
}

/** Some rows as the calls that Multicall3 has to make, in order. */
export interface CallsPage<Results> {
  readonly count: number;
  readonly calls: readonly RawCall[];
  decode(outcomes: readonly Outcome[]): Results;
}

export interface PreparedRead<Results> {
  /** Writes as many rows from `from` on as fit. Without it, the read takes no route with a program. */
  readonly toProgram?:
    | ((from: number, to: number, terms: PageTerms) => ProgramPage<Results>)
    | undefined;
  /** Likewise for Multicall3. `fits` says how many of some calls one request can hold. */
  readonly toCalls?:
    | ((from: number, to: number, fits: CountFitting) => CallsPage<Results>)
    | undefined;
  /** The bytes of its program, if that can be more than a contract may have. */
  readonly codeSize?: number;
  /** The most bytes of input, and of reply, if that is less than a node takes. */
  readonly maxBytes?: number;
  /** True when a page can end inside a row, so that lower limits help a single row too. */
  readonly cutsRows?: boolean;
}

type CountFitting = (calls: readonly RawCall[]) => number;

/** The bytes of input that may go with this code. */
export const roomFor = (code: string, { input, total }: PageTerms) =>
  Math.min(input, total - code.length / 2);
