import { setTimeout as sleep } from "node:timers/promises";
import type { ChainNode, ChainOptions } from "../chain/types.js";
import type { Rpc } from "../node.js";
import { createConsensus } from "./consensus.js";
import { connectIpc } from "./ipc.js";
import { awaitReturn } from "./pool.js";
import { initGeth } from "./process.js";

/** Amsterdam prices new state several times higher, and lets a transaction pay for it past 2^24. */
const RULES = {
  geth: { amsterdam: false, blockGasLimit: 60_000_000, ampleGas: 2n ** 24n },
  amsterdam: { amsterdam: true, blockGasLimit: 200_000_000, ampleGas: 190_000_000n },
};

export async function startGethNode(
  name: keyof typeof RULES,
  options: Required<ChainOptions>,
): Promise<ChainNode> {
  const rules = RULES[name];
  const { launch, ipcPath, remove } = await initGeth(rules, options);
  let flags = options.geth;
  let server = await launch("0", flags);
  const url = `http://${server.announced}`;
  let automine = false;
  let stopped = false;
  let lastTurn: Promise<unknown> = Promise.resolve();
  let ipc = await connect();
  const rpc: Rpc = (method, ...params) => ipc(method, ...params);
  const { addBlock, setHead } = createConsensus(rpc, rules, options.timestamp);

  /** Changes to the chain happen one at a time. */
  function inTurn(change: () => Promise<unknown>): Promise<void> {
    const turn = lastTurn.then(change);
    lastTurn = turn.catch(() => {});
    return turn.then(() => {});
  }

  async function connect(): Promise<Rpc> {
    const client = await connectIpc(ipcPath, () => {
      inTurn(minePending).catch((error) => {
        if (!stopped) throw error;
      });
    });
    await client("eth_subscribe", "newPendingTransactions");
    return client;
  }

  async function minePending(): Promise<void> {
    while (automine && (await rpc<{ pending: string }>("txpool_status")).pending !== "0x0") {
      // What is left offers too little.
      if ((await addBlock({})) === 0) return;
    }
  }

  return {
    url,
    rpc,
    ampleGas: rules.ampleGas,
    mine: (count = 1) =>
      inTurn(async () => {
        for (let i = 0; i < count; i++) await addBlock({});
      }),
    mineBlock: (contents) => inTurn(() => addBlock(contents)),
    emptyPool: () => inTurn(() => rpc("debug_clearTxpool")),
    setAutomine(on) {
      automine = on;
      return inTurn(minePending);
    },
    rewind: (block, undone) =>
      inTurn(async () => {
        // Since its start, geth must have been told of its head, or it takes itself to be syncing.
        await setHead(Number(await rpc("eth_blockNumber")));
        await setHead(block);
        await awaitReturn(rpc, undone);
      }),
    restart: (next = {}) =>
      inTurn(async () => {
        // geth answers requests before it listens for signals, and until then SIGINT is a crash.
        while (!(await rpc("debug_stacks")).includes("os/signal.loop")) await sleep(10);
        await server.stop(next.crash ? "SIGKILL" : "SIGINT");
        flags = next.flags ?? flags;
        server = await launch(new URL(url).port, flags);
        ipc = await connect();
      }),
    async stop() {
      stopped = true;
      await server.stop();
      remove();
    },
  };
}
