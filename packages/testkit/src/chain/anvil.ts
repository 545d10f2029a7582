import { randomBytes } from "node:crypto";
import { pad } from "viem/utils";
import { type Rpc, startAnvil, toQuantity } from "../node.js";
import type { BlockContents, ChainNode, ChainOptions, HexString, State } from "./types.js";

type Pool = Record<"pending" | "queued", Record<string, Record<string, { hash: HexString }>>>;

export async function startAnvilNode(options: Required<ChainOptions>): Promise<ChainNode> {
  const { url, rpc, stop } = await startAnvil([
    ...["--chain-id", `${options.chainId}`],
    ...["--gas-limit", `${options.gasCap}`],
    ...["--timestamp", `${options.timestamp}`],
    "--no-mining",
    ...options.anvil,
  ]);
  await setState(rpc, options.state);
  let automine = false;

  const emptyPool = () => rpc<void>("anvil_dropAllTransactions");

  /** One whose nonce has been used since is refused, as a pool would drop it. */
  async function offer(transactions: readonly HexString[]) {
    for (const signed of transactions) await rpc("eth_sendRawTransaction", signed).catch(() => {});
  }

  async function mineBlock({ transactions, timestamp }: BlockContents) {
    if (timestamp !== undefined) await rpc("evm_setNextBlockTimestamp", timestamp);
    if (!transactions) return void (await rpc("evm_mine"));
    // anvil mines only from its pool, so what waits there steps aside.
    const waiting = await readPool(rpc);
    await rpc("evm_setAutomine", false);
    await emptyPool();
    try {
      for (const signed of transactions) await rpc("eth_sendRawTransaction", signed);
      await rpc("evm_mine");
    } finally {
      await emptyPool();
      await rpc("evm_setAutomine", automine);
      await offer(waiting);
    }
  }

  return {
    url,
    rpc,
    stop,
    ampleGas: BigInt(Math.min(options.gasCap, 2 ** 24)),
    mine: (count = 1) => rpc<void>("anvil_mine", toQuantity(count)),
    mineBlock,
    emptyPool,
    async setAutomine(on) {
      automine = on;
      await rpc("evm_setAutomine", on);
    },
    async rewind(block, undone) {
      await rpc("anvil_rollback", Number(await rpc("eth_blockNumber")) - block);
      // Or an empty block, mined in the same second, would be the very one that it replaces.
      await rpc("anvil_setCoinbase", `0x${randomBytes(20).toString("hex")}`);
      await offer(undone);
    },
    restart: () => Promise.reject(new Error("Only geth can be restarted.")),
  };
}

async function readPool(rpc: Rpc): Promise<HexString[]> {
  const { pending, queued } = await rpc<Pool>("txpool_content");
  const senders = [...Object.values(pending), ...Object.values(queued)];
  const waiting = senders.flatMap((byNonce) => Object.values(byNonce));
  return Promise.all(waiting.map(({ hash }) => rpc("eth_getRawTransactionByHash", hash)));
}

export async function setState(rpc: Rpc, state: State): Promise<void> {
  const calls: [method: string, ...params: string[]][] = [];
  for (const [address, { balance, nonce, code, storage = {} }] of Object.entries(state)) {
    if (balance !== undefined) calls.push(["anvil_setBalance", address, toQuantity(balance)]);
    if (nonce !== undefined) calls.push(["anvil_setNonce", address, toQuantity(nonce)]);
    if (code !== undefined) calls.push(["anvil_setCode", address, code]);
    for (const [slot, value] of Object.entries(storage)) {
      calls.push(["anvil_setStorageAt", address, pad(slot as HexString), pad(value)]);
    }
  }
  for (let at = 0; at < calls.length; at += 50) {
    await Promise.all(calls.slice(at, at + 50).map((call) => rpc(...call)));
  }
}
