import { deploy, deployMulticall3 } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { compile } from "@ethin/testkit/solc";
import { encodeFunctionData } from "viem";
import { ECHO, ECHO_CODE, filler } from "./calls.js";

/** A node with the echo contract, the probe and Multicall3. */
export async function startChain(start = startAnvil) {
  const artifact = compile(new URL("./Probe.sol", import.meta.url), "Probe", "paris");
  const node = await start();
  await node.rpc("hardhat_setCode", ECHO, ECHO_CODE);
  const address = await deploy(node, artifact);
  await deployMulticall3(node);
  const encode = (functionName, ...args) =>
    encodeFunctionData({ abi: artifact.abi, functionName, args });
  return {
    ...node,
    encode,
    /** A large call to a function of the probe. */
    probe: (...call) => ({ to: address, data: encode(...call) + filler() }),
    send: ({ method, params }) => node.rpc(method, ...params),
  };
}
