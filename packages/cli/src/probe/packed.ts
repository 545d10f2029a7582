// A packed read beside the same calls made one by one.

import { CallReader, driveOnce, type RawCall, readAggregateOptions } from "@ethin/engine";
import { encodeQuantity, type Route } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import * as Hex from "@ethin/primitives/Hex";
import { ask, judge, type ProbeFinding, type Subject } from "./trial.js";

const SHA256 = 2n;
const IDENTITY = 4n;

/** Calls that need no particular contract, with replies of each shape that packing treats apart. */
const CALLS: readonly (readonly [target: Address.Input, data: string])[] = [
  [IDENTITY, `0x${"00".repeat(32)}`],
  [IDENTITY, `0x${"00".repeat(29)}c0ffee`],
  [IDENTITY, `0x${"ef0100ff".repeat(25)}`],
  [SHA256, "0x70a08231"],
  // An account without code returns nothing.
  [`0x${"e8".repeat(20)}`, "0x70a08231"],
];

/** A read of a few calls is not worth packing, so each is made many times. */
const REPEATS = 40;

export interface PackedRead extends ProbeFinding {
  /** How the engine made the calls. */
  readonly route: Route | null;
}

export async function probePackedRead(subject: Subject): Promise<PackedRead> {
  const { provider, signal, block } = subject;
  const calls = CALLS.map(
    ([target, data]) => ({ target: Address.from(target), callData: Hex.toBytes(data) }) as RawCall,
  );
  try {
    let route: Route = "plain";
    const packed = await driveOnce(
      provider,
      {
        ...readAggregateOptions({ deployless: true }),
        block: encodeQuantity(block),
        sender: "multicall3",
        signal,
        onRoute(report) {
          route = report.route;
        },
      },
      (run) => new CallReader(run).read(new Array<RawCall[]>(REPEATS).fill(calls).flat()),
    );
    const plain: string[] = [];
    for (const { target, callData } of calls) {
      const call = { to: Hex.fromBytes(target), data: Hex.fromBytes(callData) };
      plain.push(
        await ask<string>(subject, { method: "eth_call", params: [call, encodeQuantity(block)] }),
      );
    }
    const wrong = packed.findIndex(
      ({ success, returnData }, i) =>
        !success || Hex.fromBytes(returnData) !== plain[i % calls.length],
    );
    if (wrong < 0) return { route, works: true };
    return { route, works: false, reason: `Call ${wrong + 1} gave another result when packed.` };
  } catch (error) {
    return { route: null, ...judge(subject, error, "eth_call"), works: null };
  }
}
