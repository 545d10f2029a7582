// A local chain with an exchange of 200 made-up tokens, which two accounts hold.
import { startChain } from "@ethin/testkit/chain";
import { deploy } from "@ethin/testkit/deploy";
import { awaitSuccess } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { type Address, encodeFunctionData, parseEther } from "viem";

const STEMS =
  "Alder Basalt Cobalt Dune Ember Fjord Garnet Harbor Indigo Juniper Kestrel Lumen Meadow Nimbus Onyx Prism Quartz Raven Sable Tundra";
const KINDS = "Bond Cash Dao Energy Finance Gold Labs Network Protocol Vault";

/** So many tokens can be made in one transaction. */
const LISTED_AT_ONCE = 16;
const TRADES_A_BLOCK = 5;

const toUnits = (amount: number) => parseEther(amount.toFixed(6));

export async function startMarket() {
  const random = seeded("market");
  /** A number from 10^low to 10^high. */
  const magnitude = (low: number, high: number) => 10 ** (low + (high - low) * random.float());
  const artifact = compile(new URL("./Exchange.sol", import.meta.url), "Exchange");
  const chain = await startChain("anvil");
  const holders: [Address, Address] = [chain.accounts[1], chain.accounts[2]];
  const exchange = await deploy(chain, artifact, [holders]);
  const callOf = (functionName: string, ...args: unknown[]) => ({
    to: exchange,
    data: encodeFunctionData({ abi: artifact.abi, functionName, args }),
  });

  const listings = STEMS.split(" ").flatMap((stem) =>
    KINDS.split(" ").map((kind) => {
      const [price, dollars] = [magnitude(-1, 3), magnitude(5, 7)];
      return {
        name: `${stem} ${kind}`,
        symbol: `${stem.slice(0, 3)}${kind[0]}`.toUpperCase(),
        tokens: toUnits(dollars / price),
        dollars: toUnits(dollars),
        gifts: holders.map(() => toUnits((dollars * magnitude(-5.5, -2.8)) / price)),
      };
    }),
  );
  for (let at = 0; at < listings.length; at += LISTED_AT_ONCE) {
    await chain.transact(callOf("list", listings.slice(at, at + LISTED_AT_ONCE)));
  }

  /** Mines a block in which others trade. */
  async function trade(count = TRADES_A_BLOCK): Promise<void> {
    const pick = () => Array.from({ length: count }, () => random.int(listings.length));
    const hash = await chain.send({ ...callOf("stir", pick(), pick()), gas: 15_000_000n });
    await awaitSuccess(chain.rpc, hash);
  }

  // So that prices have a history.
  for (let i = 0; i < 6; i++) await trade(100);
  return { chain, exchange, holders, trade };
}
