import { deployBalances } from "@ethin/testkit/balances";
import { startAnvil } from "@ethin/testkit/node";
import { erc20Abi } from "ethin/Abi/Standards";
import { multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";

const TOKENS = 50;
const HOLDERS = 200;

type Chain = Awaited<ReturnType<typeof deployBalances>> & { readonly url: string };

const count = (value: number) => Math.round(value).toLocaleString("en-US");

function printRow(name: string, cells: readonly string[]): void {
  console.log(name.padEnd(8) + cells.map((cell) => cell.padStart(16)).join(""));
}

/** Reads the same balances on a local chain through plain Multicall3 and packed, and compares. */
export async function runDemo(): Promise<void> {
  console.error(`Starting anvil, and deploying Multicall3 and ${TOKENS} tokens…`);
  // geth's cap on an `eth_call`.
  const node = await startAnvil(["--gas-limit", "50000000"]);
  try {
    const chain = { url: node.url, ...(await deployBalances(node, TOKENS, HOLDERS)) };
    const plain = await scan(chain, false);
    const packed = await scan(chain, true);

    console.log(`${TOKENS} tokens × ${HOLDERS} holders\n`);
    printRow("", ["requests", "bytes sent", "bytes received", "time"]);
    for (const [name, { requests, sent, received, ms }] of Object.entries({ plain, packed })) {
      printRow(name, [count(requests), count(sent), count(received), `${count(ms)} ms`]);
    }
    const fewer = (key: "sent" | "received") => `${(plain[key] / packed[key]).toFixed(1)}× fewer`;
    console.log(
      `\nAll ${count(TOKENS * HOLDERS)} balances agree with what was minted, in both scans.`,
    );
    console.log(`Packed, the scan sent ${fewer("sent")} bytes and received ${fewer("received")}.`);
  } finally {
    await node.stop();
  }
}

async function scan({ url, tokens, holders, minted }: Chain, compress: boolean) {
  const traffic = { requests: 0, sent: 0, received: 0 };
  const provider = http(url, {
    onEvent(event) {
      if (event.type === "response") traffic.received += event.bytes;
      if (event.type !== "request") return;
      traffic.requests++;
      traffic.sent += event.bytes;
    },
  });
  const contracts = tokens.flatMap((address) =>
    holders.map(
      (holder) => ({ address, abi: erc20Abi, functionName: "balanceOf", args: [holder] }) as const,
    ),
  );
  const start = performance.now();
  const balances = await multicall(provider, { contracts, compress, allowFailure: false });
  const ms = performance.now() - start;
  const wrong = minted.findIndex((amount, i) => balances[i] !== amount);
  if (wrong >= 0) throw new Error(`Balance ${wrong} is ${balances[wrong]}, not ${minted[wrong]}.`);
  return { ...traffic, ms };
}
