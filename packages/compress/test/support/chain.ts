import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { useChain } from "@ethin/testkit/suite";
import { encodeFunctionData } from "viem";
import { ECHO, ECHO_CODE, filler } from "./calls.js";

/** Deploys the probe, and adds the means to call it. */
export async function withProbe(node) {
  const artifact = compile(new URL("./Probe.sol", import.meta.url), "Probe", "paris");
  const address = await deploy(node, artifact);
  const encode = (functionName, ...args) =>
    encodeFunctionData({ abi: artifact.abi, functionName, args });
  return {
    ...node,
    encode,
    /** A large call to a function of the probe. */
    probe: (...call) => ({ to: address, data: encode(...call) + filler() }),
    ask: ({ method, params }) => node.rpc(method, ...params),
  };
}

/** A chain with the echo contract, the probe and Multicall3. A call may use 30M gas. */
export async function useProbeChain(node, { state = {}, ...options } = {}) {
  const accounts = { [ECHO]: { code: ECHO_CODE }, ...state };
  return withProbe(await useChain(node, { gasCap: 30_000_000, ...options, state: accounts }));
}
