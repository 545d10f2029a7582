import { http } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { deploy, deployMulticall3, MULTICALL3 } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { compile } from "@ethin/testkit/solc";
import { encodeFunctionData } from "viem";
import { afterAll } from "vitest";

/** A node with three copies of `Targets` and with Multicall3, behind a proxy. */
export async function useTargets(start) {
  const node = await start();
  const artifact = compile(new URL("./Targets.sol", import.meta.url), "Targets", "paris");
  const addresses = [];
  for (let i = 0; i < 3; i++) addresses.push(await deploy(node, artifact));
  const beforeMulticall3 = await node.rpc("eth_blockNumber");
  await deployMulticall3(node);
  const proxy = await startProxy(node.url);
  afterAll(() => Promise.all([proxy.stop(), node.stop()]));

  const raw = (to, data) => ({ target: Hex.toBytes(to), callData: Hex.toBytes(data) });
  const encode = (functionName, ...args) =>
    encodeFunctionData({ abi: artifact.abi, functionName, args });
  const known = new Map();

  /** What the node says to this call alone, through a client that shares no code with ethin. */
  function alone({ target, callData }, { block = "latest", gas } = {}) {
    const call = {
      from: MULTICALL3,
      to: Hex.fromBytes(target),
      data: Hex.fromBytes(callData),
      gas,
    };
    const key = JSON.stringify([call, block]);
    if (!known.has(key)) {
      const failed = ({ message, data }) =>
        /revert/i.test(message) ? `revert ${data?.data ?? data ?? "0x"}` : "halt";
      known.set(key, node.rpc("eth_call", call, block).catch(failed));
    }
    return known.get(key);
  }

  return {
    node,
    proxy,
    addresses,
    beforeMulticall3,
    raw,
    encode,
    alone,
    call: (functionName, ...args) => raw(addresses[0], encode(functionName, ...args)),
    connect: (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options }),
  };
}

/** An outcome in the form that `alone` gives. */
export function show({ success, returnData, error }) {
  return error ? "halt" : `${success ? "" : "revert "}${Hex.fromBytes(returnData)}`;
}

export const times = (length, make) => Array.from({ length }, (_, i) => make(i));
