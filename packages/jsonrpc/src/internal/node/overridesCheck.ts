// A node or a gateway that drops overrides gives the plain answer, which looks like any other.

import { policyFor } from "../../errors/remedies.js";
import { OverridesIgnoredError } from "../../errors/unreadable.js";
import { request } from "../../provider/request.js";
import type { Eip1193Provider } from "../../types/provider.js";
import { endpointsOf } from "../endpoints.js";
import { type CallContext, toCallParams } from "./context.js";
import * as Probe from "./probe.js";
import { LESSON_MS, recordOf } from "./record.js";
import { testOnce } from "./testOnce.js";

/** The block overrides that a call can see, each with its opcode and the digits that its value needs. */
export const BLOCK_FIELDS: Readonly<Record<string, readonly [opcode: string, digits: number]>> = {
  number: [Probe.NUMBER, 0],
  time: [Probe.TIMESTAMP, 0],
  gasLimit: [Probe.GASLIMIT, 0],
  feeRecipient: [Probe.COINBASE, 40],
  prevRandao: [Probe.PREVRANDAO, 64],
  baseFeePerGas: [Probe.BASEFEE, 0],
  blobBaseFee: [Probe.BLOBBASEFEE, 0],
};

/** A value that no block has in any of those fields. */
const UNUSUAL = 0x76543210n;

const passedTests = () => new Map<string, Promise<void>>();

/** Throws unless the node applies the kinds of override that the context has. */
export async function checkAppliesOverrides(
  provider: Eip1193Provider,
  { stateOverrides, blockOverrides, signal }: CallContext,
): Promise<void> {
  if (!stateOverrides && !blockOverrides) return;
  const fields = Object.entries(BLOCK_FIELDS).filter(([name]) => blockOverrides?.[name]);
  const options = [
    stateOverrides ? "stateOverrides" : "blockOverrides",
    ...fields.map(([name]) => `blockOverrides.${name}`),
  ] as const;

  const tests = recordOf(provider, passedTests, LESSON_MS);
  await testOnce(tests, `${options}`, signal, async () => {
    const code = Probe.returning([Probe.ADDRESS, ...fields.map(([, [opcode]]) => opcode)]);
    const values = fields.map(([name, [, digits]]) => [
      name,
      `0x${UNUSUAL.toString(16).padStart(digits, "0")}`,
    ]);
    const params = toCallParams(
      { to: Probe.EMPTY_ADDRESS },
      {
        block: "latest",
        stateOverrides: { [Probe.EMPTY_ADDRESS]: { code } },
        blockOverrides: blockOverrides && Object.fromEntries(values),
      },
    );
    const reply = await request<string>(provider, { method: "eth_call", params }, { signal }).catch(
      (cause) => {
        const isRefused = policyFor(cause, "eth_call").remedy === "reroute";
        const option = blockOverrides ? "blockOverrides" : "stateOverrides";
        throw isRefused ? new OverridesIgnoredError(option, { cause }) : cause;
      },
    );
    const seen = Probe.toWords(reply);
    const expected = [BigInt(Probe.EMPTY_ADDRESS), ...fields.map(() => UNUSUAL)];
    const ignored = options.find((_, i) => seen[i] !== expected[i]);
    if (ignored) throw new OverridesIgnoredError(ignored);
  });
  // The next call may go to another endpoint.
  if (endpointsOf(provider).length > 1) tests.clear();
}
