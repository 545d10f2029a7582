// A million `ownerOf` as one would write them on viem: multicalls of 1,000, eight at a time.
import { appendFileSync, writeFileSync } from "node:fs";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { createPublicClient, erc721Abi, getAddress, http } from "viem";

const TOKENS = 1_000_000;
const CALLS = 1000;
const IN_FLIGHT = 8;

const [url = "", contract = "", out = ""] = process.argv.slice(2);
const address = getAddress(contract);
const client = createPublicClient({ transport: http(url, { timeout: 60_000 }) });
const blockNumber = await client.getBlockNumber();

async function readRows(from: number) {
  const ids = Array.from({ length: CALLS }, (_, i) => BigInt(from + i));
  const owners = await client.multicall({
    contracts: ids.map(
      (id) => ({ address, abi: erc721Abi, functionName: "ownerOf", args: [id] }) as const,
    ),
    multicallAddress: MULTICALL3,
    allowFailure: false,
    batchSize: 0,
    blockNumber,
  });
  return owners.map((owner, i) => `${address},${ids[i]},${owner},\n`).join("");
}

writeFileSync(out, "target,arg1,result,error\n");
const running: Promise<string>[] = [];
for (let from = 1; from <= TOKENS; from += CALLS) {
  if (running.push(readRows(from)) === IN_FLIGHT)
    appendFileSync(out, (await running.shift()) ?? "");
}
for (const rows of running) appendFileSync(out, await rows);
