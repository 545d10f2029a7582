// What a consensus client does for geth: it asks for blocks, and says which is the head.
import { randomBytes } from "node:crypto";
import { zeroAddress, zeroHash } from "viem";
import type { BlockContents, HexString } from "../chain/types.js";
import { type Rpc, toQuantity } from "../node.js";
import { awaitNonces, awaitPromotion } from "./pool.js";
import type { Rules } from "./process.js";

interface Block {
  readonly hash: HexString;
  readonly number: HexString;
  readonly timestamp: HexString;
  readonly transactions: readonly { from: HexString }[];
}

/** The depths at which anvil, too, calls a block safe and finalized. */
const SAFE = 32;
const FINALIZED = 64;

const now = () => Math.floor(Date.now() / 1000);

export function createConsensus(rpc: Rpc, rules: Rules, genesisTime: number) {
  let clockOffset = genesisTime - now();

  const blockAt = (tag: string) => rpc<Block>("eth_getBlockByNumber", tag, true);

  async function hashAt(number: number) {
    const { hash } = await rpc<Block>("eth_getHeaderByNumber", toQuantity(Math.max(number, 0)));
    return hash;
  }

  /** Builds a block on the head, and gives how many transactions it holds. */
  async function addBlock({ transactions, timestamp }: BlockContents): Promise<number> {
    if (timestamp !== undefined) clockOffset = timestamp - now();
    if (!transactions) await awaitPromotion(rpc);
    const parent = await blockAt("latest");
    const time = timestamp ?? Math.max(now() + clockOffset, Number(parent.timestamp) + 1);
    const attributes = {
      timestamp: toQuantity(time),
      // Random, so that a block never equals the one that it replaces.
      prevRandao: `0x${randomBytes(32).toString("hex")}`,
      suggestedFeeRecipient: zeroAddress,
      withdrawals: [],
      parentBeaconBlockRoot: zeroHash,
      ...(rules.amsterdam && {
        slotNumber: toQuantity(Number(parent.number) + 1),
        targetGasLimit: toQuantity(rules.blockGasLimit),
      }),
    };
    await rpc("testing_commitBlockV1", attributes, transactions ?? null, "0x");
    const block = await blockAt("latest");
    await setHead(Number(block.number));
    await awaitNonces(rpc, new Set(block.transactions.map(({ from }) => from)));
    return block.transactions.length;
  }

  async function setHead(number: number): Promise<void> {
    const [headBlockHash, safeBlockHash, finalizedBlockHash] = await Promise.all(
      [0, SAFE, FINALIZED].map((depth) => hashAt(number - depth)),
    );
    const choice = { headBlockHash, safeBlockHash, finalizedBlockHash };
    await rpc("engine_forkchoiceUpdatedV3", choice, null);
    if (Number(await rpc("eth_blockNumber")) !== number) {
      throw new Error(`geth did not go back to block ${number}: a later one is finalized.`);
    }
  }

  return { addBlock, setHead };
}
