import { fromBytes } from "@ethin/primitives/Hex";
import { END_GAS_SIZE, REPLY_MARK, REPORT, REPORT_SIZE } from "./format.js";

/** What a program saw of its block and its gas. */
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
  const [mark, origin, number, time, fingerprint, startGas] = Object.values(REPORT).map((size) => {
    at += size;
    return fromBytes(reply.subarray(at - size, at));
  });
  if (Number(mark) !== REPLY_MARK || reply.length < REPORT_SIZE + END_GAS_SIZE) return undefined;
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
