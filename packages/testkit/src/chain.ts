import { keccak256 } from "viem/utils";
import { startAnvilNode } from "./chain/anvil.js";
import { developmentKeys, sign } from "./chain/keys.js";
import type { Chain, ChainOptions, HexString, NodeName } from "./chain/types.js";
import { deployMulticall3, MULTICALL3, multicall3Code } from "./deploy.js";
import { startGethNode } from "./geth/node.js";
import { awaitSuccess, type Rpc, startHardhat, type TestNode, toQuantity } from "./node.js";

export type { Chain, ChainOptions, NodeName, State } from "./chain/types.js";

const FUNDS = { balance: 10_000n * 10n ** 18n };

/** Starts a chain of its own on anvil or on geth, on loopback and with no peers. */
export async function startChain(node: NodeName, given: ChainOptions = {}): Promise<Chain> {
  const { keys, accounts } = developmentKeys();
  const options = withDefaults(given, accounts);
  const { rewind, ampleGas, ...running } =
    node === "anvil" ? await startAnvilNode(options) : await startGethNode(node, options);
  const { url, rpc } = running;
  // geth serves no receipts until it has a block.
  await running.mine();
  await running.setAutomine(options.automine);

  const chain: Chain = {
    ...running,
    node,
    wsUrl: url.replace("http", "ws"),
    chainId: options.chainId,
    keys,
    accounts,
    sign: (transaction) => sign(chain, transaction),
    send: async (transaction) => rpc("eth_sendRawTransaction", await sign(chain, transaction)),

    async transact({ from = accounts[0], gas = ampleGas, ...rest }) {
      // It passes the pool by, so it takes the nonce that the next block expects.
      const nonce = Number(await rpc("eth_getTransactionCount", from, "latest"));
      const signed = await sign(chain, { ...rest, from, gas, nonce });
      await running.mineBlock({ transactions: [signed] });
      return awaitSuccess(rpc, keccak256(signed));
    },

    async reorganize(depth, blocks = Array.from({ length: depth }, () => [])) {
      await running.setAutomine(false);
      const head = Number(await rpc("eth_blockNumber"));
      const undone = await readTransactions(rpc, head - depth + 1, head);
      await rewind(head - depth, undone);
      for (const transactions of blocks) await running.mineBlock({ transactions });
      return undone;
    },
  };
  return chain;
}

/** For tests that also run on Hardhat, which has Multicall3 but takes no options. */
export async function startNode(
  node: NodeName | "hardhat",
  options?: ChainOptions,
): Promise<TestNode> {
  if (node !== "hardhat") return startChain(node, options);
  const hardhat = await startHardhat();
  await deployMulticall3(hardhat);
  return hardhat;
}

function withDefaults(given: ChainOptions, accounts: readonly HexString[]): Required<ChainOptions> {
  const { multicall3 = true, chainId = 31337, gasCap = 50_000_000, automine = true } = given;
  const {
    timestamp = Math.floor(Date.now() / 1000),
    anvil = [],
    geth = [],
    gethConfig = "",
  } = given;
  const state = {
    ...Object.fromEntries(accounts.map((account) => [account, FUNDS])),
    ...(multicall3 && { [MULTICALL3]: { code: multicall3Code() } }),
    ...given.state,
  };
  return { state, multicall3, chainId, gasCap, timestamp, automine, anvil, geth, gethConfig };
}

/** The signed transactions of a range of blocks, in order. */
async function readTransactions(rpc: Rpc, first: number, last: number): Promise<HexString[]> {
  type Block = { transactions: HexString[] };
  const signed: HexString[] = [];
  for (let number = first; number <= last; number++) {
    const { transactions } = await rpc<Block>("eth_getBlockByNumber", toQuantity(number), false);
    for (const hash of transactions) signed.push(await rpc("eth_getRawTransactionByHash", hash));
  }
  return signed;
}
