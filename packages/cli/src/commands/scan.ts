import { readArguments, TABLE_FLAGS } from "../arguments.js";
import { balanceTable } from "../balances/table.js";
import { describeTokens } from "../balances/tokens.js";
import { connect } from "../chain/connect.js";
import { InputError } from "../errors.js";
import { parseChecksumPolicy } from "../input/faults.js";
import { readAddresses } from "../input/list.js";
import type { ListKind } from "../input/types.js";
import { rangeOf } from "../shard.js";
import type { CommandContext } from "../terminal.js";
import { showCount } from "../words.js";
import { planTable, runTable } from "./table.js";

const flags = {
  ...TABLE_FLAGS,
  tokens: { type: "string", multiple: true },
  holders: { type: "string", multiple: true },
  "token-column": { type: "string" },
  "holder-column": { type: "string" },
  "skip-zero": { type: "boolean" },
} as const;

/** `ethin scan`: every holder's balance of every token. */
export async function scan(argv: string[], context: CommandContext): Promise<number> {
  const required = ["tokens", "holders"] as const;
  const args = readArguments(argv, context, { command: "scan", flags, required });
  const lists = [...args.tokens, ...args.holders];
  if (lists.filter((list) => list === "-").length > 1) {
    throw new InputError("Only one list can come from stdin.");
  }
  const plan = planTable(args, lists);
  const badChecksums = parseChecksumPolicy(args["bad-checksums"]);

  const connection = connect(args, context.signal);
  function read(kind: ListKind) {
    let count = 0;
    context.showProgress(() => `Reading ${kind}s: ${showCount(count)} so far…`);
    return readAddresses(args[`${kind}s`], {
      ...context,
      kind,
      column: args[`${kind}-column`],
      badChecksums,
      chainId: connection.chainId,
      onProgress: (found) => (count = found),
    });
  }
  const tokens = await read("token");
  const holders = await read("holder");

  const skipZero = args["skip-zero"] ?? false;
  const range = rangeOf(plan.shard, tokens.length * holders.length);
  return runTable(context, connection, {
    ...plan,
    inputs: [JSON.stringify(["scan", range, skipZero]), tokens.toBytes(), holders.toBytes()],
    async createTable(reading) {
      const holdings = { tokens: await describeTokens(context, reading, tokens.slice()), holders };
      // A balance that falls to zero is a change.
      const dropsZeros = skipZero && !args.changes;
      return balanceTable(holdings, { compress: reading.compress, skipZero, dropsZeros });
    },
  });
}
