import { classifyFailure, Eth } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import { getBlockOrEarlier } from "./block.js";
import type { Connection } from "./connect.js";

/**
 * The block that made a contract which exists at `block`, or an earlier one. It gives nothing if
 * the node has no state from before the contract.
 */
export async function findCreation(
  connection: Connection,
  contract: Address,
  block: number,
): Promise<number | undefined> {
  let start: number | undefined;
  for (let low = 0, high = block; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    // A state that is gone proves nothing. The node may still have a later one without the code.
    const code = await getCode(connection, contract, middle).catch(() =>
      connection.signal.throwIfAborted(),
    );
    if (code === "0x") start = middle + 1;
    if (code && code !== "0x") high = middle;
    else low = middle + 1;
  }
  return start;
}

async function getCode(connection: Connection, contract: Address, height: number) {
  const { provider, signal } = connection;
  const ask = (block: number) =>
    provider.request(Eth.GetCodeRequest(contract, BigInt(block)), { signal });
  try {
    return await ask(height);
  } catch (error) {
    if (classifyFailure(error, "eth_getCode") === "state-pruned") throw error;
    // The height may have no block.
    const { number } = await getBlockOrEarlier(connection, height);
    if (number === height) throw error;
    return ask(number);
  }
}
