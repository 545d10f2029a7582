import { startAnvil } from "@ethin/testkit/node";

const GENESIS_TIME = 1_735_689_600;

/**
 * Starts the chain on which the released command left its work, with the same hashes every time.
 * `transactions` has a signed transaction for each block that holds one, by the block's number.
 */
export async function startReleasedChain({ height, transactions }) {
  const node = await startAnvil(["--timestamp", `${GENESIS_TIME}`, "--no-mining"]);
  for (let block = 1; block <= height; block++) {
    if (transactions[block]) await node.rpc("eth_sendRawTransaction", transactions[block]);
    await node.rpc("evm_mine", GENESIS_TIME + 12 * block);
  }
  return node;
}
