// The two ways to run code that is not deployed, and the gas and the reply that such code gets.

import { assemble } from "@ethin/compress/assembler";
import { encodeQuantity } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { type ProbedLimit, search } from "./limits.js";
import { ask, judge, type ProbeFinding, type Subject } from "./trial.js";

/** An arbitrary address, far from every chain's precompiles. */
const HOST = `0x${"e7".repeat(20)}`;

function reportGas() {
  const program = [
    "GAS", //          gas
    "0 MSTORE", //
    "32 0 RETURN", //
  ];
  return Hex.fromBytes(assemble(program, { evmVersion: "paris" }));
}

export async function probeCode(subject: Subject) {
  const code = reportGas();
  const block = encodeQuantity(subject.block);
  let gasCap: number | null = null;

  async function run(call: object, ...overrides: object[]): Promise<ProbeFinding> {
    const callWith = (gas?: string) =>
      ask<string>(subject, { method: "eth_call", params: [{ ...call, gas }, block, ...overrides] });
    try {
      const reply = await callWith();
      if (!isWord(reply)) {
        return { works: false, reason: "The node took the call, but did not run the code." };
      }
      gasCap ??= await measureCap(BigInt(reply), callWith);
      return { works: true };
    } catch (error) {
      return judge(subject, error, "eth_call");
    }
  }

  const overrides = await run({ to: HOST }, { [HOST]: { code } });
  const creationCode = await run({ data: code });
  return { overrides, creationCode, gasCap: gasCap as number | null };
}

const isWord = (reply: string) => /^0x[\da-f]{64}$/i.test(reply);

/**
 * The cap is the gas that the code has `left`, plus what a call pays before its code starts. Each
 * fork has its own price for that, so a second call, with a known amount of gas, measures it.
 */
async function measureCap(left: bigint, callWith: (gas: string) => Promise<string>) {
  const reply = await callWith(encodeQuantity(left)).catch(() => "");
  if (!isWord(reply)) return null;
  const paid = left - BigInt(reply);
  return Number(left + paid);
}

/** Limits that are usual among nodes and providers, in bytes that a call returns. */
const REPLY_SIZES = [10_000, 25_000, 50_000, 100_000, 250_000, 500_000];
const LONGEST_REPLY = 1_000_000;

/** It needs state overrides: creation code may return only as much as a contract's code. */
export function probeReplySize(subject: Subject): Promise<ProbedLimit> {
  return search(REPLY_SIZES, LONGEST_REPLY, async (size) => {
    const code = Hex.fromBytes(assemble([`${size} 0 RETURN`], { evmVersion: "paris" }));
    const params = [{ to: HOST }, encodeQuantity(subject.block), { [HOST]: { code } }];
    try {
      const reply = await ask<string>(subject, { method: "eth_call", params });
      if (reply.length === 2 + 2 * size) return { works: true };
      return { works: false, reason: "The reply was cut short." };
    } catch (error) {
      return judge(subject, error, "eth_call");
    }
  });
}
