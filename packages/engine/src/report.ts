import { fromBytes } from "@ethin/primitives/Hex";
import {
  BRIEF_REPLY_MARK,
  BRIEF_REPORT_SIZE,
  END_GAS_SIZE,
  REPLY_MARK,
  REPORT,
  REPORT_SIZE,
} from "./format.js";

/** What a program saw of its block and its gas. A brief report leaves its texts empty, and its gas 0. */
export interface Report {
  readonly origin: string;
  readonly number: number;
  readonly time: number;
  readonly fingerprint: string;
  readonly startGas: number;
  readonly endGas: number;
}

/** A program's reply, taken apart. */
export interface ProgramReply extends Report {
  readonly records: Uint8Array;
}

/** Gives nothing for bytes that no program of ours has returned. */
export function readProgramReply(reply: Uint8Array): ProgramReply | undefined {
  let at = 0;
  function take(size: number): string {
    at += size;
    return fromBytes(reply.subarray(at - size, at));
  }
  const mark = Number(take(REPORT.mark));
  if (mark === BRIEF_REPLY_MARK && reply.length >= BRIEF_REPORT_SIZE) {
    const [number, time] = [Number(take(REPORT.number)), Number(take(REPORT.time))];
    const records = reply.subarray(at);
    return { origin: "", number, time, fingerprint: "", startGas: 0, endGas: 0, records };
  }
  const [origin, number, time, fingerprint, startGas] = Object.values(REPORT).slice(1).map(take);
  if (mark !== REPLY_MARK || reply.length < REPORT_SIZE + END_GAS_SIZE) return undefined;
  return {
    origin: `${origin}`,
    number: Number(number),
    time: Number(time),
    fingerprint: `${number}${time}${fingerprint}`,
    startGas: Number(startGas),
    endGas: Number(fromBytes(reply.subarray(-END_GAS_SIZE))),
    records: reply.subarray(REPORT_SIZE, -END_GAS_SIZE),
  };
}
