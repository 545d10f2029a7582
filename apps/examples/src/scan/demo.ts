import { deployBalances } from "@ethin/testkit/balances";
import { startAnvil } from "@ethin/testkit/node";
import * as Address from "ethin/Address";
import { http } from "ethin/jsonrpc";
import { readBalances, type Token } from "./balances.js";

const TOKENS = 50;
const HOLDERS = 200;

interface Chain {
  readonly url: string;
  readonly tokens: readonly Token[];
  readonly holders: readonly Address.Address[];
  readonly minted: readonly bigint[];
}

/** Reads the same balances plainly and compressed on a local chain, and compares the cost. */
export async function runDemo(): Promise<void> {
  console.error(`Starting anvil, and deploying Multicall3 and ${TOKENS} tokens…`);
  const node = await startAnvil();
  try {
    const { tokens, holders, minted } = await deployBalances(node, TOKENS, HOLDERS);
    const chain = {
      url: node.url,
      tokens: tokens.map((address) => ({ address: Address.from(address) })),
      holders: holders.map(Address.from),
      minted,
    };
    const plain = await scan(chain, false);
    const compressed = await scan(chain, true);

    const count = (value: number) => Math.round(value).toLocaleString("en-US");
    const printRow = (name: string, cells: string[]) =>
      console.log(name.padEnd(12) + cells.map((cell) => cell.padStart(12)).join(""));
    console.log(`${TOKENS} tokens × ${HOLDERS} holders\n`);
    printRow("", ["requests", "bytes sent", "time"]);
    for (const [name, { requests, bytes, ms }] of Object.entries({ plain, compressed })) {
      printRow(name, [count(requests), count(bytes), `${count(ms)} ms`]);
    }
    console.log(
      `\nAll ${count(minted.length)} balances agree with what was minted, in both scans.`,
    );
    console.log(
      `Compressed, the scan sent ${(plain.bytes / compressed.bytes).toFixed(1)}× fewer bytes.`,
    );
  } finally {
    await node.stop();
  }
}

async function scan({ url, tokens, holders, minted }: Chain, compress: boolean) {
  const traffic = { requests: 0, bytes: 0 };
  const provider = http(url, {
    onEvent(event) {
      if (event.type !== "request") return;
      traffic.requests++;
      traffic.bytes += event.bytes;
    },
  });
  const start = performance.now();
  let row = 0;
  for await (const { balance, error } of readBalances(provider, tokens, holders, { compress })) {
    if (error) throw error;
    if (balance !== minted[row])
      throw new Error(`Balance ${row} is ${balance}, not ${minted[row]}.`);
    row++;
  }
  if (row !== minted.length) throw new Error(`The scan gave ${row} of ${minted.length} balances.`);
  return { ...traffic, ms: performance.now() - start };
}
