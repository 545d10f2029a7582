// Runs the same tests on several nodes.
import { afterAll, describe, it } from "vitest";
import { type Chain, type ChainOptions, type NodeName, startChain } from "./chain.js";
import { missing } from "./requirements.js";

export const GETHS: readonly NodeName[] = ["geth", "amsterdam"];
export const NODES: readonly NodeName[] = ["anvil", ...GETHS];

/** A gas cap of 6M, 2 s for a call, a body of 1 MB, and batches of 7 calls and 2 kB of replies. */
export const TIGHT_LIMITS = {
  gasCap: 6_000_000,
  geth: [
    ...["--rpc.evmtimeout", "2s", "--rpc.http-body-limit", "1"],
    ...["--rpc.batch-request-limit", "7", "--rpc.batch-response-max-size", "2000"],
  ],
} as const satisfies ChainOptions;

const LABELS: Readonly<Record<string, string>> = {
  amsterdam: "geth under Amsterdam",
  hardhat: "Hardhat",
};

/** A `describe` for each node. One that is missing, or that `ETHIN_NODES` leaves out, shows as skipped. */
export function describeOn<Name extends string>(
  nodes: readonly Name[],
  title: string,
  body: (node: Name) => void | Promise<void>,
): void {
  for (const node of nodes) {
    const name = `${title}, on ${LABELS[node] ?? node}`;
    const isLeftOut = process.env.ETHIN_NODES?.split(",").includes(node) === false;
    const isSkipped = isLeftOut || (GETHS.includes(node as NodeName) && missing("geth"));
    describe(name, isSkipped ? () => it.skip(`needs ${node}`) : () => body(node));
  }
}

/** Starts a chain for the tests of the file or `describe` that awaits it, and stops it after them. */
export async function useChain(node: NodeName, options?: ChainOptions): Promise<Chain> {
  const chain = await startChain(node, options);
  afterAll(() => chain.stop());
  return chain;
}
