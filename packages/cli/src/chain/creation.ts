import { Eth } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Connection } from "./connect.js";

/**
 * The block that made a contract which exists at `block`, or an earlier one. It gives nothing if
 * the node has no state from before the contract.
 */
export async function findCreation(
  { provider, signal }: Pick<Connection, "provider" | "signal">,
  contract: Address,
  block: number,
): Promise<number | undefined> {
  let start: number | undefined;
  for (let low = 0, high = block; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    const request = Eth.GetCodeRequest(contract, BigInt(middle));
    // A state that is gone proves nothing. The node may still have a later one without the code.
    const code = await provider.request(request, { signal }).catch(() => signal.throwIfAborted());
    if (code === "0x") start = middle + 1;
    if (code && code !== "0x") high = middle;
    else low = middle + 1;
  }
  return start;
}
