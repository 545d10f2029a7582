import { zeroAddress } from "viem";
import type { TestNode } from "../node.js";
import { seeded } from "../random.js";
import { compile } from "../solc.js";
import { callData, deployed, published, write } from "./contracts.js";

const safeArtifact = (name: string, folder = "") =>
  published(
    `@safe-global/safe-contracts/build/artifacts/contracts/${folder}${name}.sol/${name}.json`,
  );

/** Only a Safe itself may enable a module, so its set-up delegates to this. */
const ENABLER = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;
interface Safe { function enableModule(address module) external; }
contract Enabler {
  function enable(address[] calldata modules) external {
    for (uint256 i; i < modules.length; ++i) Safe(address(this)).enableModule(modules[i]);
  }
}`;

/** Deploys a real Safe behind its proxy. `modules` is in the order of its list: the newest first. */
export async function deploySafe(node: TestNode, moduleCount: number) {
  const modules = Array.from({ length: moduleCount }, seeded("Safe").address);
  const { abi, address: singleton } = await deployed(node, safeArtifact("Safe"));
  const { address } = await deployed(node, safeArtifact("SafeProxy", "proxies/"), [singleton]);
  const enabler = await deployed(node, compile(ENABLER, "Enabler"));
  const [owners, threshold] = [[node.accounts[0]], 1n];
  const delegation = [enabler.address, callData(enabler, "enable", [[...modules].reverse()])];
  const [noHandler, noPayment] = [zeroAddress, [zeroAddress, 0n, zeroAddress]];
  const setup = [owners, threshold, ...delegation, noHandler, ...noPayment];
  await write(node, { abi, address }, "setup", setup);
  return { abi, address, modules };
}
