import { pipeline } from "node:stream/promises";
import * as Address from "ethin/Address";
import { Eth, http } from "ethin/jsonrpc";
import type { Arguments } from "./arguments.js";
import { type Balance, describeTokens, readBalances, type Token } from "./balances.js";
import { readAddresses } from "./input/list.js";
import { toCsv, toJson } from "./output.js";

/** Scans the node and files that the arguments name. Gives false when no balance could be read. */
export async function runScan(args: Arguments): Promise<boolean> {
  const rate = args["rate-limit"];
  const provider = http(args.rpc, {
    rateLimit: rate ? { global: { maxRequests: Number(rate), interval: "1 second" } } : undefined,
  });
  const context = {
    chainId: async () => Number(await provider.request(Eth.ChainIdRequest())),
    warn: console.error,
  };
  const addresses = await readAddresses(args.tokens, {
    ...context,
    kind: "token",
    column: args["token-column"],
  });
  const holders = await readAddresses(args.holders, {
    ...context,
    kind: "holder",
    column: args["holder-column"],
  });

  const block = BigInt(args.block ?? (await provider.request(Eth.BlockNumberRequest())));
  const options = { block, compress: !args["no-compress"] };
  const tokens = await describeTokens(provider, addresses, options);
  const total = tokens.length * holders.length;
  const balances = readBalances(provider, tokens, holders, {
    ...options,
    onProgress: ({ completed }) => showProgress(`Read ${completed} of ${total} balances…`),
  });

  const failures = new Map<Token, number>();
  try {
    const rows = (args.json ? toJson : toCsv)(countFailures(balances, failures));
    await pipeline(rows, process.stdout, { end: false });
  } finally {
    showProgress("");
  }
  let read = total;
  for (const [token, count] of failures) {
    const name = Address.toChecksummed(token.address);
    console.error(
      `${name}: ${count} of ${holders.length} balances failed. The error column says why.`,
    );
    read -= count;
  }
  console.error(`Read ${read} of ${total} balances at block ${block}.`);
  return read > 0;
}

async function* countFailures(balances: AsyncIterable<Balance>, failures: Map<Token, number>) {
  for await (const balance of balances) {
    if (balance.error) failures.set(balance.token, (failures.get(balance.token) ?? 0) + 1);
    yield balance;
  }
}

/** Rewrites the current line of a terminal. Rows on the same terminal push it down. */
function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[K${text}${text && process.stdout.isTTY ? "\n" : ""}`);
}
