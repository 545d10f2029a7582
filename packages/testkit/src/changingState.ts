// State that changes from block to block, for live reads and history.
import { encodeFunctionData } from "viem/utils";
import { deploy, deployToken } from "./deploy.js";
import type { TestNode } from "./node.js";
import { seeded } from "./random.js";
import { balanceCalls } from "./readJobs.js";
import { compile } from "./solc.js";

const artifactOf = (name: string) =>
  compile(new URL(`../contracts/${name}.sol`, import.meta.url), name);

/** Deploys contracts/Ledger.sol. */
export async function deployLedger(node: TestNode) {
  const { abi, bytecode } = artifactOf("Ledger");
  const address = await deploy(node, { abi, bytecode });
  const toSet = (entries: readonly (readonly [key: number, value: bigint])[]) => {
    const args = [entries.map(([key]) => key), entries.map(([, value]) => value)];
    return { to: address, data: encodeFunctionData({ abi, functionName: "set", args }) };
  };
  return {
    address,
    abi,
    call: (functionName: string, ...args: unknown[]) => ({ address, abi, functionName, args }),
    toSet,
    /** Mines a block that sets these values. */
    set: (entries: Parameters<typeof toSet>[0]) => node.transact(toSet(entries)),
  };
}

/** So many transfers fit into a transaction. */
const DROPS = 1000;

/** Deploys tokens that each give a random amount of 80 bits to the same random holders. */
export async function deployChangingBalances(
  node: TestNode,
  tokenCount: number,
  holderCount: number,
) {
  const random = seeded("changing balances");
  const { abi, bytecode } = artifactOf("Airdrop");
  const airdrop = await deploy(node, { abi, bytecode });
  const holders = Array.from({ length: holderCount }, random.address);
  const tokens: `0x${string}`[] = [];
  for (let i = 0; i < tokenCount; i++) {
    const amounts = [...holders.map(() => random.bigint(80)), 2n ** 128n];
    tokens.push(
      await deployToken(node, { symbol: `T${i}`, holders: [...holders, airdrop], amounts }),
    );
  }
  const contracts = balanceCalls(tokens, holders);

  /** Raises `count` balances at random places, in a block for each thousand. Gives those places. */
  async function change(count: number): Promise<number[]> {
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(random.int(contracts.length));
    const places = [...chosen].sort((a, b) => a - b);
    for (let at = 0; at < count; at += DROPS) {
      const calls = places.slice(at, at + DROPS).flatMap((place) => contracts[place] ?? []);
      const args = [
        calls.map(({ address }) => address),
        calls.map(({ args }) => args[0]),
        1n + random.bigint(64),
      ];
      await node.transact({
        to: airdrop,
        data: encodeFunctionData({ abi, functionName: "drop", args }),
      });
    }
    return places;
  }

  return { contracts, change };
}
