// The two ways to run code that is not deployed, and the gas that such code gets.

import { assemble } from "@ethin/compress/assembler";
import { encodeQuantity } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { ask, type Finding, judge, type Subject } from "./trial.js";

/** An arbitrary address, far from every chain's precompiles. */
const HOST = `0x${"e7".repeat(20)}`;

/** What a transaction pays before its code starts, to within the rounding below. */
const BASE_GAS = { call: 21_000, creation: 53_000 };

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

  async function run(params: unknown[], baseGas: number): Promise<Finding> {
    try {
      const reply = await ask<string>(subject, { method: "eth_call", params });
      if (!/^0x[\da-f]{64}$/i.test(reply)) {
        return { works: false, reason: "The node took the call, but did not run the code." };
      }
      gasCap ??= Math.round((Number(reply) + baseGas) / 1000) * 1000;
      return { works: true };
    } catch (error) {
      return judge(subject, error, "eth_call");
    }
  }

  const overrides = await run([{ to: HOST }, block, { [HOST]: { code } }], BASE_GAS.call);
  const creationCode = await run([{ data: code }, block], BASE_GAS.creation);
  return { overrides, creationCode, gasCap: gasCap as number | null };
}
