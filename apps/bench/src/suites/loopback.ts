// The time of 10,000 balances with no link in between, where only the node and the client count.
import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { deployToken } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { balanceCalls } from "@ethin/testkit/readJobs";
import { getAddress } from "viem";
import { bareLoop } from "../multicall/bareLoop.js";
import { compareWithViem, timeDirectly } from "../multicall/speed.js";
import { printTable } from "../report.js";

const checksummed = (addresses: readonly string[]) => addresses.map((each) => getAddress(each));

for (const name of ["geth", "anvil"] as const) {
  const node = await startChain(name);
  const { tokens, holders } = await deployBalances(node, 50, 200);
  const floor = { "a bare loop that returns nothing": bareLoop(node.url, tokens, holders) };
  const times = await timeDirectly(node.url, balanceCalls(tokens, holders), floor, 21);
  printTable(
    `50 tokens × 200 holders on ${name}`,
    Object.entries(times).map(([client, ms]) => ({ client, ms })),
  );
  const rows = [{ job: "50 × 200", ...compareWithViem(times) }];

  if (name === "geth") {
    const random = seeded("unkind");
    const varied: `0x${string}`[] = [];
    for (const symbol of tokens) {
      const amounts = holders.map(() => random.bigint(40 + random.int(56)));
      varied.push(await deployToken(node, { symbol, holders, amounts }));
    }
    const strangers = Array.from({ length: 10_000 }, random.address);
    const jobs = {
      "50 × 200, amounts of 40 to 95 bits": balanceCalls(varied, holders),
      "50 × 200, checksummed": balanceCalls(checksummed(tokens), checksummed(holders)),
      "1 × 10,000": balanceCalls(tokens.slice(0, 1), strangers),
      "1 × 10,000, checksummed": balanceCalls(tokens.slice(0, 1), checksummed(strangers)),
    };
    for (const [job, contracts] of Object.entries(jobs)) {
      rows.push({ job, ...compareWithViem(await timeDirectly(node.url, contracts)) });
    }
  }
  printTable(`Beside viem on ${name}`, rows);
  await node.stop();
}
