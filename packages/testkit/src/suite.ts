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

/**
 * An `it` for a test of the right behaviour, which ethin is known to lack on some nodes. There it
 * must fail with a message that matches that node's pattern. A pass fails the run, and so does any
 * other failure, such as a broken set-up or a timeout, which `it.fails` alone would accept.
 *
 * ```ts
 * itFailsOn(node, { amsterdam: /expected 'reverted'/ })("gives the value", async () => { … });
 * ```
 */
export function itFailsOn(node: NodeName, failures: Partial<Record<NodeName, RegExp>>) {
  const expected = failures[node];
  return (title: string, body: () => unknown, timeout?: number) => {
    if (!expected) return it(title, body, timeout);
    return it(
      title,
      async ({ task }) => {
        const error = await expectFailure(body, expected);
        // Only now does it become an `it.fails`, which vitest counts apart.
        Object.assign(task, { fails: true });
        throw error;
      },
      timeout,
    );
  };
}

/** The error with which `body` fails, provided that it matches. */
export async function expectFailure(body: () => unknown, expected: RegExp): Promise<unknown> {
  try {
    await body();
  } catch (error) {
    if (expected.test(String(error))) return error;
    throw new Error(`Expected a failure that matches ${expected}, but got another.`, {
      cause: error,
    });
  }
  throw new Error("This test passes now: make it a plain `it`.");
}
