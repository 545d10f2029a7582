// The scan as one would write it on viem: multicalls of 1,000 balances, eight at a time.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { type Address, createPublicClient, erc20Abi, formatUnits, getAddress, http } from "viem";

const CALLS = 1000;
const IN_FLIGHT = 8;

const [url = "", tokenFile = "", holderFile = "", out = ""] = process.argv.slice(2);
const readList = (file: string) =>
  readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => getAddress(line));

const client = createPublicClient({ transport: http(url, { timeout: 60_000 }) });
const blockNumber = await client.getBlockNumber();
const holders = readList(holderFile);

async function readRows(address: Address, prefix: string, decimals: number, from: number) {
  const some = holders.slice(from, from + CALLS);
  const balances = await client.multicall({
    contracts: some.map(
      (holder) => ({ address, abi: erc20Abi, functionName: "balanceOf", args: [holder] }) as const,
    ),
    multicallAddress: MULTICALL3,
    allowFailure: false,
    batchSize: 0,
    blockNumber,
  });
  return balances.map(
    (each, i) => `${prefix},${some[i]},${each},${formatUnits(each, decimals)},\n`,
  );
}

writeFileSync(out, "token,symbol,decimals,holder,balance,amount,error\n");
const running: Promise<string[]>[] = [];
const writeOldest = async () => appendFileSync(out, (await running.shift())?.join("") ?? "");
for (const address of readList(tokenFile)) {
  const [symbol, decimals] = await Promise.all([
    client.readContract({ address, abi: erc20Abi, functionName: "symbol", blockNumber }),
    client.readContract({ address, abi: erc20Abi, functionName: "decimals", blockNumber }),
  ]);
  for (let from = 0; from < holders.length; from += CALLS) {
    const rows = readRows(address, `${address},${symbol},${decimals}`, decimals, from);
    if (running.push(rows) === IN_FLIGHT) await writeOldest();
  }
}
while (running.length > 0) await writeOldest();
