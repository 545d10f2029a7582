// A local chain with stand-ins for the mainnet contracts that the manual's examples name.
import { deployMulticall3, tokenArtifact } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { factoryArtifact } from "@ethin/testkit/uniswap";
import { encodeDeployData, encodeFunctionData } from "viem/utils";

const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const USDC = "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48";
const DAI = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
const WETH = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
const FACTORY = "0x5C69bEe701ef814a2B6a3EDD4B1652CB9cc5aA6f";

const send = (node: TestNode, to, data = "0x") =>
  node.rpc("eth_sendTransactionSync", { from: node.accounts[0], to, data, gas: "0xf42400" });

/** Runs a constructor as the code of `address`, so that its storage is written there. */
async function deployAt(node: TestNode, address, artifact, args) {
  await node.rpc("anvil_setCode", address, encodeDeployData({ ...artifact, args }));
  const runtime = await node.rpc("eth_call", { to: address }, "latest");
  await send(node, address);
  await node.rpc("anvil_setCode", address, runtime);
}

export async function startMainnet() {
  const node = await startAnvil(["--chain-id", "1"]);
  await deployMulticall3(node);
  for (const [address, symbol, decimals] of [
    [USDC, "USDC", 6],
    [DAI, "DAI", 18],
    [WETH, "WETH", 18],
  ] as const) {
    const amount = 2500n * 10n ** BigInt(decimals);
    await deployAt(node, address, tokenArtifact(), [symbol, decimals, [HOLDER], [amount]]);
  }
  // The real factory at its real address gives each pair its real address too.
  const factory = factoryArtifact();
  await deployAt(node, FACTORY, factory, [HOLDER]);
  for (const args of [
    [USDC, WETH],
    [DAI, WETH],
    [DAI, USDC],
  ]) {
    await send(node, FACTORY, encodeFunctionData({ ...factory, functionName: "createPair", args }));
  }
  return node;
}
