// Whether the node reads the block that it is asked for, and how old a block may be.
import * as Abi from "@ethin/abi";
import { BlockIgnoredError, multicall } from "@ethin/contract";
import { classifyFailure, Eth } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { type ProbedLimit, search } from "./limits.js";
import { judge, PATIENCE, type ProbeFinding, type Subject } from "./trial.js";

/** Old enough to have another time than the head, and young enough for any node's state. */
const RECENT = 16;

/** Depths at which nodes usually drop a state. */
const DEPTHS = [1, 16, 64, 120, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

/** This precompile answers any call with one word. */
const SHA256 = 2n;

const lacksState = (error: unknown, method: string) =>
  classifyFailure(error, method) === "state-pruned";

/** A multicall proves its block, so one at an earlier block is the test. */
export async function probeBlockChoice(subject: Subject): Promise<ProbeFinding> {
  const { provider, block, signal } = subject;
  if (block < 2) return { works: null, reason: "The chain is too short to tell." };
  const abi = Abi.from(["function hash() view returns (bytes32)"]);
  const call = { address: Address.from(SHA256), abi, functionName: "hash" } as const;
  try {
    await multicall(provider, {
      // A few calls would go without a program, which is what sees the block.
      contracts: new Array<typeof call>(40).fill(call),
      block: BigInt(Math.max(0, block - RECENT)),
      deployless: true,
      allowFailure: false,
      signal,
    });
    return { works: true };
  } catch (error) {
    const finding = judge(subject, error, "eth_call");
    if (error instanceof BlockIgnoredError) return { ...finding, works: false };
    // To refuse a block is to heed it.
    return lacksState(error, "eth_call") ? { works: true } : { ...finding, works: null };
  }
}

/** In blocks before the head. It stops at block 1, since a node that prunes can keep the genesis. */
export async function probeStateDepth(subject: Subject): Promise<ProbedLimit> {
  const { provider, block, signal } = subject;
  return search(DEPTHS, block - 1, (depth) => {
    const request = Eth.GetBalanceRequest(Address.ZERO, BigInt(block - depth));
    return provider.request(request, { ...PATIENCE, signal }).then(
      () => ({ works: true }),
      (error) => judge(subject, error, "eth_getBalance"),
    );
  });
}
