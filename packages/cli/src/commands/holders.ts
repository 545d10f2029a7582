import { erc20Abi } from "@ethin/abi/Standards";
import { multicall } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { JOB_FLAGS, readArguments } from "../arguments.js";
import type { Holdings } from "../balances/holdings.js";
import { isNft, refuseNft } from "../balances/nft.js";
import { balanceTable } from "../balances/table.js";
import { showAmount, Tally } from "../balances/tally.js";
import { describeTokens, type TokenInfo } from "../balances/tokens.js";
import { type BlockChoice, parseBlockChoice, resolveBlock } from "../chain/block.js";
import { type Connection, connect, describeTraffic } from "../chain/connect.js";
import { findCreation } from "../chain/creation.js";
import { InputError, messageOf } from "../errors.js";
import { NATIVE, toAddress } from "../input/cell.js";
import { checkTarget } from "../output/folder.js";
import { createFormat } from "../output/format.js";
import { readRange } from "../rows/calls.js";
import { type Answer, BATCH_SIZE, type Grid } from "../rows/grid.js";
import { type ChainReading, multicallOptions } from "../rows/reading.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, plural } from "../words.js";
import { findAccounts, type LogPlace } from "./accounts.js";
import { type CommandJob, runJob } from "./job.js";

const flags = {
  ...JOB_FLAGS,
  token: { type: "string", multiple: true },
  "from-block": { type: "string" },
  // Zeros are always left out.
  "skip-zero": { type: "boolean" },
} as const;

/** `ethin holders`: everyone who holds a token, largest first. */
export async function holders(argv: string[], context: CommandContext): Promise<number> {
  const { note } = context;
  const args = readArguments(argv, context, { command: "holders", flags, required: ["token"] });
  const address = parseToken(args.token);
  const block = parseBlockChoice("--block", args.block ?? "latest");
  const since = args["from-block"];
  const start = since === undefined ? undefined : parseBlockChoice("--from-block", since);
  if (args.out !== undefined) checkTarget(args.out, []);

  const connection = connect(args, context.signal);
  const inputs = [JSON.stringify(["holders", start]), address];
  return runJob(context, connection, { args, block, inputs }, async (job: CommandJob<LogPlace>) => {
    const { reading, output } = job;
    const [token] = (await describeTokens(context, reading, [address])) as [TokenInfo];
    if (token.decimals === undefined && (await isNft(reading, address))) throw refuseNft(address);
    const first = await findFirstBlock(context, connection, job, address, start);
    const holdings = { tokens: [token], holders: await findAccounts(context, job, address, first) };
    const { compress } = reading;
    const table = balanceTable(holdings, { compress, skipZero: true, dropsZeros: true });
    const balances = await readSorted(context, reading, holdings, table.grid);
    const tally = new Tally(holdings);
    tally.add(balances);
    const verdict = await compareWithSupply(reading, token, tally.totalOf(0), start !== undefined);

    const format = createFormat(table.columns, job.isJson);
    for (let at = 0; at < balances.length; at += BATCH_SIZE) {
      const rows = balances.slice(at, at + BATCH_SIZE).map(table.cellsOf);
      await output.write(rows.map(format.row).join(""));
    }
    await job.finish(format.end());

    const found = holdings.holders.length;
    note(`Found ${plural(found, "account")} in the token's Transfer logs.`);
    for (const line of tally.describe({ from: 0, to: found })) note(line);
    note(verdict);
    note(describeTraffic(connection.traffic));
    return found > 0 && tally.failures() === found ? 1 : 0;
  });
}

/** Where the search of the logs starts. Nothing stands for the start of the chain. */
async function findFirstBlock(
  { note, showProgress }: CommandContext,
  connection: Connection,
  { reading: { block }, output }: CommandJob<LogPlace>,
  token: Address.Address,
  start: BlockChoice | undefined,
): Promise<number | undefined> {
  if (output.resumed) return undefined;
  if (start === undefined) {
    showProgress(() => "Looking for the token's first block…");
    const first = await findCreation(connection, token, block.number);
    note(
      first === undefined
        ? "The node has no state from before the token, so all logs are searched. --from-block shortens that."
        : `The token has no code before block ${first}, so logs are read from there.`,
    );
    return first;
  }
  const first = typeof start === "number" ? start : (await resolveBlock(connection, start)).number;
  if (first <= block.number) return first;
  throw new InputError(`--from-block is ${first}, after block ${block.number}.`);
}

function parseToken([text = "", another]: readonly string[]): Address.Address {
  try {
    if (another !== undefined) throw new Error("Give one token at a time.");
    const address = toAddress(text.trim(), "token", () => {});
    if (Address.toChecksummed(address) !== NATIVE && !Address.isZero(address)) return address;
    throw new Error("The native coin has no Transfer logs. Give the address of an ERC-20.");
  } catch (cause) {
    throw new InputError(`--token: ${messageOf(cause)}`, { cause });
  }
}

/** The balances that are not zero, largest first, then those that failed. Ties keep their order. */
async function readSorted(
  { showProgress }: CommandContext,
  reading: ChainReading,
  { holders }: Holdings,
  grid: Grid<bigint>,
) {
  const all: Answer<bigint>[] = [];
  let done = 0;
  showProgress(measureProgress("balance", grid.size, () => done));
  const spec = { reading, grid, onRead: (count: number) => (done += count) };
  for await (const { answers } of readRange(spec, { from: 0, to: grid.size })) {
    for (const each of answers) {
      // Burns name the zero address, and some tokens refuse to give its balance.
      if (each.error ? !Address.isZero(holders.at(each.row)) : each.value) all.push(each);
    }
  }
  return all.sort(({ value: a = 0n }, { value: b = 0n }) => (a > b ? -1 : a < b ? 1 : 0));
}

async function compareWithSupply(
  reading: ChainReading,
  token: TokenInfo,
  sum: bigint,
  isBounded: boolean,
) {
  const [{ result: supply, error }] = await multicall(reading.provider, {
    ...multicallOptions(reading),
    contracts: [{ address: token.address, abi: erc20Abi, functionName: "totalSupply" }],
  });
  if (error) return `The sum cannot be checked: ${error.message}`;
  if (supply === sum) return "The balances add up to totalSupply.";
  const show = (amount: bigint) => showAmount(token, amount);
  const gap = sum < supply ? `${show(supply - sum)} less` : `${show(sum - supply)} more`;
  const cause = isBounded
    ? "Those who received it only before --from-block are missing."
    : "The token may mint or rebase without a Transfer log, or the node may lack old logs or states. --from-block 0 searches all its logs.";
  return `The sum differs from totalSupply, ${show(supply)}: it is ${gap}. ${cause}`;
}
