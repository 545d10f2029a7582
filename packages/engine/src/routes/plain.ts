// A call by itself: the route that works on any node, and the last word on a call in doubt.
import { RevertError, RpcError } from "@ethin/jsonrpc";
import { EMPTY_ADDRESS, limitMet, policyFor } from "@ethin/jsonrpc/internal/node";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { sleep, throwIfAborted } from "@ethin/utils";
import { GasLimitError } from "../errors.js";
import { toQuantity } from "../format.js";
import { failure, type Outcome, type RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";

/** Only this route can send ether along. */
type PlainCall = RawCall & { readonly value?: bigint | undefined };

/** A node can stall for a moment, so a call has timed out only when it has done so this often. */
const TIMEOUTS = 3;
const PAUSE_MS = 250;

/** A first guess at what a transaction costs before it runs: 21,000 gas, and 40 for each byte. */
const guessBaseCost = ({ callData }: RawCall) => 21_000 + 40 * callData.length;

/** Makes plain calls that go out together, and so share their experiments. */
export function createPlainCaller(run: Run): (call: PlainCall) => Promise<Outcome> {
  const { from, multicallAddress, maxGasPerCall, signal } = run.settings;
  const experiments = new Map<unknown, Promise<boolean>>();
  const once = (key: unknown, test: () => Promise<boolean>) =>
    experiments.get(key) ?? (experiments.set(key, test()).get(key) as Promise<boolean>);

  /** Whether this much gas pays for a call's data. The price differs from fork to fork. */
  const paysForData = (data: string, gas: number) =>
    once(`${data.length} ${gas}`, () =>
      run.call({ to: EMPTY_ADDRESS, data, gas: toQuantity(gas) }).then(
        () => true,
        (error) => policyFor(error, "eth_call").kind !== "halt",
      ),
    );

  async function send(call: PlainCall, attempt: number, baseCost: number): Promise<Outcome> {
    const data = fromBytes(call.callData);
    const limit = maxGasPerCall < Infinity && { gas: toQuantity(maxGasPerCall + baseCost) };
    const named = await run.block.current();
    let outcome: Outcome;
    try {
      const sent = { from: from ?? multicallAddress, to: fromBytes(call.target), data, ...limit };
      const paid = call.value ? { ...sent, value: toQuantity(call.value) } : sent;
      outcome = { success: true, returnData: toBytes(await run.call(paid)) };
    } catch (error) {
      throwIfAborted(signal);
      if (!(error instanceof RpcError)) throw error;
      const { kind, remedy } = policyFor(error, "eth_call");
      if (error instanceof RevertError) {
        outcome = { success: false, returnData: toBytes(error.data) };
      } else if (remedy === "accept") {
        const mayBeData = limit && baseCost < 8 * guessBaseCost(call);
        if (mayBeData && !(await paysForData(data, baseCost))) {
          return send(call, attempt, 2 * baseCost);
        }
        return failure(limit ? new GasLimitError(maxGasPerCall, { cause: error }) : error);
      } else {
        // Such a failure is the call's own only if it recurs, while the node answers others.
        if (remedy !== "shrink" && kind !== "unknown") throw error;
        if (!(await once(attempt, () => run.isAnswering()))) throw error;
        const attempts = limitMet(error) === "gas" ? TIMEOUTS : kind === "unknown" ? 2 : 1;
        if (attempt >= attempts) return failure(error);
        await sleep(attempt * PAUSE_MS, run.settings);
        return send(call, attempt + 1, baseCost);
      }
    }
    return (await run.block.accept(named)) ? outcome : send(call, attempt, baseCost);
  }

  return (call) => send(call, 1, guessBaseCost(call));
}
