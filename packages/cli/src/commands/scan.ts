import { BALANCE_FLAGS, readArguments } from "../arguments.js";
import type { Grid } from "../balances/grid.js";
import { readBalances } from "../balances/read.js";
import * as Tally from "../balances/tally.js";
import { describeTokens } from "../balances/tokens.js";
import { parseBlockChoice } from "../chain/block.js";
import { connect, describeTraffic } from "../chain/connect.js";
import { InputError } from "../errors.js";
import { splitSheet } from "../input/file.js";
import { readAddresses } from "../input/list.js";
import type { ListKind } from "../input/types.js";
import { checkTarget } from "../output/folder.js";
import { createFormat } from "../output/format.js";
import { parseShard, type Range, rangeOf } from "../shard.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, showCount } from "../words.js";
import { type CommandJob, runJob } from "./job.js";

const flags = {
  ...BALANCE_FLAGS,
  tokens: { type: "string", multiple: true },
  holders: { type: "string", multiple: true },
  "token-column": { type: "string" },
  "holder-column": { type: "string" },
  shard: { type: "string" },
} as const;

/** How far a scan is. */
interface ScanPlace {
  readonly row: number;
  readonly tally: Tally.SavedTally;
}

/** `ethin scan`: every holder's balance of every token. */
export async function scan(argv: string[], context: CommandContext): Promise<number> {
  const { env, note } = context;
  const args = readArguments("scan", argv, { flags, required: ["tokens", "holders"], env });
  const block = parseBlockChoice("--block", args.block ?? "latest");
  const shard = parseShard(args.shard);
  const isShard = args.shard !== undefined;
  if (isShard && typeof block === "string") {
    throw new InputError("--shard needs --block with a number or a time, so that all parts agree.");
  }
  const lists = [...args.tokens, ...args.holders];
  if (lists.filter((list) => list === "-").length > 1) {
    throw new InputError("Only one list can come from stdin.");
  }
  const files = lists.map((list) => splitSheet(list).file);
  if (args.out !== undefined) checkTarget(args.out, files);

  const connection = connect(args, context.signal);
  function read(kind: ListKind) {
    let count = 0;
    context.showProgress(() => `Reading ${kind}s: ${showCount(count)} so far…`);
    return readAddresses(args[`${kind}s`], {
      ...context,
      kind,
      column: args[`${kind}-column`],
      chainId: connection.chainId,
      onProgress: (found) => (count = found),
    });
  }
  const tokens = await read("token");
  const holders = await read("holder");

  const skipZero = args["skip-zero"] ?? false;
  const range = rangeOf(shard, tokens.length * holders.length);
  const inputs = [JSON.stringify(["scan", range, skipZero]), tokens.toBytes(), holders.toBytes()];
  return runJob(
    context,
    connection,
    { args, block, isShard, inputs },
    async (job: CommandJob<ScanPlace>) => {
      const grid = { tokens: await describeTokens(job.reading, tokens.slice()), holders };
      const tally = await writeRows(context, job, grid, range, skipZero);

      for (const line of Tally.describeTally(tally, grid, range)) note(line);
      const rows = range.to - range.from;
      const good = tally.reduce((left, { failed }) => left - failed, rows);
      note(describeTraffic(connection.traffic));
      const part = isShard ? `, as part ${shard.part} of ${shard.parts}` : "";
      note(`Read ${good} of ${rows} balances at block ${job.reading.block.number}${part}.`);
      // With more shards than rows, some have nothing to read.
      return good > 0 || rows === 0 ? 0 : 1;
    },
  );
}

async function writeRows(
  { showProgress }: CommandContext,
  { reading, output, isJson, finish }: CommandJob<ScanPlace>,
  grid: Grid,
  { from, to }: Range,
  skipZero: boolean,
): Promise<Tally.Tally> {
  const { resumed } = output;
  const format = createFormat(grid, isJson, resumed?.hasRows);
  const tally = Tally.createTally(grid, resumed?.state.tally);
  let row = resumed?.state.row ?? from;
  let done = row - from;
  showProgress(measureProgress("balance", to - from, () => done));
  const spec = { reading, grid, skipZero, onRead: (count: number) => (done += count) };
  for await (const { balances, end } of readBalances(spec, { from: row, to })) {
    const text = format.rows(balances);
    Tally.addToTally(tally, grid, balances);
    row = end;
    await output.write(text, () => ({ row, tally: Tally.saveTally(tally) }));
  }
  await finish(format.end());
  return tally;
}
