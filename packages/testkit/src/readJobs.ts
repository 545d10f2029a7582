// The read jobs that the engine's figures are stated for. Tests and the benchmark run the same ones.
import { erc20Abi, parseAbi } from "viem";
import { deploy } from "./deploy.js";
import type { TestNode } from "./node.js";
import { seeded } from "./random.js";
import { compile } from "./solc.js";

type HexString = `0x${string}`;

export const balanceCalls = (tokens: readonly HexString[], holders: readonly HexString[]) =>
  tokens.flatMap((address) =>
    holders.map(
      (holder) => ({ address, abi: erc20Abi, functionName: "balanceOf", args: [holder] }) as const,
    ),
  );

/** Six ERC-20 functions on random tokens and holders, in random order. */
export function mixedCalls(
  tokens: readonly HexString[],
  holders: readonly HexString[],
  count: number,
) {
  const random = seeded("mixed calls");
  const pick = <Item>(list: readonly Item[]) => list[random.int(list.length)] as Item;
  return Array.from({ length: count }, () => {
    const [functionName, arity] = pick([
      ["balanceOf", 1],
      ["allowance", 2],
      ["name", 0],
      ["symbol", 0],
      ["decimals", 0],
      ["totalSupply", 0],
    ] as const);
    const args = Array.from({ length: arity }, () => pick(holders));
    return { address: pick(tokens), abi: erc20Abi, functionName, args };
  });
}

/** Deploys a contract that uses as much gas as it is told, and gives two jobs on it. */
export async function deployGasJobs(node: TestNode) {
  const source = new URL("../contracts/GasHog.sol", import.meta.url);
  const address = await deploy(node, compile(source, "GasHog"));
  const abi = parseAbi(["function spend(uint256, uint256) view returns (uint256)"]);
  /** `expected` has each call's result, and `undefined` for one that fails. */
  const job = (amounts: readonly bigint[]) => ({
    contracts: amounts.map(
      (amount, i) => ({ address, abi, functionName: "spend", args: [amount, BigInt(i)] }) as const,
    ),
    expected: amounts.map((amount, i) => (amount > 2n ** 32n ? undefined : BigInt(i))),
  });
  return {
    /** A `share` of the calls, at random places, burn all their gas. */
    burners(count: number, share: number) {
      const random = seeded("burners");
      const places = new Set<number>();
      while (places.size < share * count) places.add(random.int(count));
      return job(Array.from({ length: count }, (_, i) => (places.has(i) ? 2n ** 64n : 0n)));
    },
    heavy: (count: number, gas: bigint) => job(new Array<bigint>(count).fill(gas)),
  };
}

/** Deploys a contract whose calls take real time, or long arguments, and gives a maker of such calls. */
export async function deployToil(node: TestNode) {
  const artifact = compile(new URL("../contracts/Toil.sol", import.meta.url), "Toil");
  const contract = { address: await deploy(node, artifact), abi: artifact.abi };
  return {
    work: (rounds: number, tag: bigint) => ({
      ...contract,
      functionName: "work",
      args: [rounds, tag],
    }),
    digest: (data: Uint8Array) => ({ ...contract, functionName: "digest", args: [data] }),
  };
}
