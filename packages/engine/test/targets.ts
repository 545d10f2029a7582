import { CallReader, driveOnce, readAggregateOptions, readApart } from "@ethin/engine";
import * as Hex from "@ethin/primitives/Hex";
import { startNode } from "@ethin/testkit/chain";
import { deploy, MULTICALL3 } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { encodeFunctionData } from "viem";
import { afterAll } from "vitest";

/** A node with three copies of `Targets` and with Multicall3. anvil has no PUSH0. */
export async function useTargets(name, options) {
  const node = await startNode(name, { anvil: ["--hardfork", "paris"], ...options });
  afterAll(() => node.stop());
  const artifact = compile(new URL("./Targets.sol", import.meta.url), "Targets", "paris");
  const addresses = [];
  for (let i = 0; i < 3; i++) addresses.push(await deploy(node, artifact));

  const raw = (to, data) => ({ target: Hex.toBytes(to), callData: Hex.toBytes(data) });
  const encode = (functionName, ...args) =>
    encodeFunctionData({ abi: artifact.abi, functionName, args });
  const known = new Map();

  /** What the node says to this call alone, through a client that shares no code with ethin. */
  function alone({ target, callData }, { from = MULTICALL3, gas } = {}) {
    const call = { from, to: Hex.fromBytes(target), data: Hex.fromBytes(callData), gas };
    const key = JSON.stringify(call);
    if (!known.has(key)) {
      const failed = ({ message, data }) =>
        /revert/i.test(message) ? `revert ${data?.data ?? data ?? "0x"}` : "halt";
      known.set(key, node.rpc("eth_call", call, "latest").catch(failed));
    }
    return known.get(key);
  }

  return { node, addresses, raw, encode, alone };
}

const toSettings = (options) => ({
  block: "latest",
  sender: "multicall3",
  ...options,
  ...readAggregateOptions(options),
});

export const readCalls = (provider, calls, options = {}) =>
  driveOnce(provider, toSettings(options), (run) => new CallReader(run).read(calls));

export const readGroups = (provider, groups, options = {}) =>
  driveOnce(provider, toSettings(options), (run) => readApart(run, groups));

/** An outcome in the form that `alone` gives. */
export function show({ success, returnData, error }) {
  return error ? "halt" : `${success ? "" : "revert "}${Hex.fromBytes(returnData)}`;
}

export const times = (length, make) => Array.from({ length }, (_, i) => make(i));
