import { assemble } from "@ethin/compress/assembler";
import * as Hex from "@ethin/primitives/Hex";
import { deploy } from "@ethin/testkit/deploy";
import { walletArtifact } from "@ethin/testkit/probe";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { verifyMessage } from "@ethin/wallet";
import { encodeDeployData, getCreate2Address, serializeErc6492Signature, zeroHash } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it } from "vitest";
import { useWrites } from "./sending.js";

/** Deploys its calldata with a salt of zero, and reverts if that fails. */
const FACTORY = assemble([
  "CALLDATASIZE 0 0 CALLDATACOPY 0 CALLDATASIZE 0 0 CREATE2",
  "@done JUMPI 0 0 REVERT done: STOP",
]);
const { length } = FACTORY;
const CREATION = assemble([length, length, "CODESIZE SUB 0 CODECOPY", length, "0 RETURN", FACTORY]);

describeOn(NODES, "an ERC-6492 signature", async (name) => {
  const { node, connect } = await useWrites(name);
  const factory = await deploy(node, { abi: [], bytecode: Hex.from(CREATION) });
  const owner = privateKeyToAccount(node.keys[1]);
  const data = encodeDeployData({ ...walletArtifact(), args: [owner.address] });
  const address = getCreate2Address({ from: factory, salt: zeroHash, bytecode: data });
  const message = "Log in";
  const inner = await owner.signMessage({ message });
  const wrap = (change) =>
    serializeErc6492Signature({ address: factory, data, signature: inner, ...change });
  const verify = (change) =>
    verifyMessage(connect(), { address, message, signature: wrap(), ...change });

  it.each([
    ["another message", { message: "Log out" }],
    ["another account", { address: NOBODY }],
    ["the precompile that echoes its input", { address: `0x${"04".padStart(40, "0")}` }],
    ["a factory that deploys nothing", { signature: wrap({ address: NOBODY }) }],
    ["a wrapper that is cut", { signature: `0x${wrap().slice(-130)}` }],
  ])("is not valid for %s", async (_, change) => {
    expect(await verify(change)).toBe(false);
  });

  it("is valid before the account is deployed, and after", async () => {
    expect([await verify(), await verify({ signature: inner })]).toEqual([true, false]);
    await node.transact({ to: factory, data });
    expect([await verify(), await verify({ signature: inner })]).toEqual([true, true]);
  });
});
