import { erc20Abi } from "@ethin/abi/Standards";
import { multicall } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { BALANCE_FLAGS, readArguments } from "../arguments.js";
import { BATCH_SIZE, type Balance, type Grid } from "../balances/grid.js";
import { readBalances } from "../balances/read.js";
import type { ChainReading } from "../balances/reading.js";
import * as Tally from "../balances/tally.js";
import { describeTokens, type TokenInfo } from "../balances/tokens.js";
import { parseBlockChoice, resolveBlock } from "../chain/block.js";
import { connect, describeTraffic } from "../chain/connect.js";
import { InputError, messageOf } from "../errors.js";
import { NATIVE, toAddress } from "../input/cell.js";
import { checkTarget } from "../output/folder.js";
import { createFormat } from "../output/format.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, plural } from "../words.js";
import { type CommandJob, runJob } from "./job.js";
import { findReceivers, type LogPlace } from "./receivers.js";

const flags = {
  ...BALANCE_FLAGS,
  token: { type: "string", multiple: true },
  "from-block": { type: "string" },
} as const;

/** `ethin holders`: everyone who holds a token, largest first. */
export async function holders(argv: string[], context: CommandContext): Promise<number> {
  const { env, note } = context;
  const args = readArguments("holders", argv, { flags, required: ["token"], env });
  const address = parseToken(args.token);
  const block = parseBlockChoice("--block", args.block ?? "latest");
  const since = args["from-block"];
  const start = since === undefined ? undefined : parseBlockChoice("--from-block", since);
  if (args.out !== undefined) checkTarget(args.out, []);

  const connection = connect(args, context.signal);
  const inputs = [JSON.stringify(["holders", start]), address];
  return runJob(context, connection, { args, block, inputs }, async (job: CommandJob<LogPlace>) => {
    const { reading, output } = job;
    const [token] = (await describeTokens(reading, [address])) as [TokenInfo];
    const first =
      start === undefined || typeof start === "number"
        ? start
        : (await resolveBlock(connection, start)).number;
    if (first !== undefined && first > reading.block.number && !output.resumed) {
      throw new InputError(`--from-block is ${first}, after block ${reading.block.number}.`);
    }
    const grid = { tokens: [token], holders: await findReceivers(context, job, address, first) };
    const balances = await readSorted(context, reading, grid);
    const tally = Tally.createTally(grid);
    Tally.addToTally(tally, grid, balances);
    const [{ total, failed }] = tally as [Tally.Count];
    const verdict = await compareWithSupply(reading, token, total, first !== undefined);

    const format = createFormat(grid, job.isJson);
    for (let at = 0; at < balances.length; at += BATCH_SIZE) {
      await output.write(format.rows(balances.slice(at, at + BATCH_SIZE)));
    }
    await job.finish(format.end());

    const found = grid.holders.length;
    note(`Found ${plural(found, "receiver")} in the token's Transfer logs.`);
    for (const line of Tally.describeTally(tally, grid, { from: 0, to: found })) note(line);
    note(verdict);
    note(describeTraffic(connection.traffic));
    return failed > 0 && failed === found ? 1 : 0;
  });
}

function parseToken([text = "", another]: readonly string[]): Address.Address {
  try {
    if (another !== undefined) throw new Error("Give one token at a time.");
    const address = toAddress(text.trim(), "token", () => {});
    if (Address.toChecksummed(address) !== NATIVE) return address;
    throw new Error("The native coin has no Transfer logs. Give the address of an ERC-20.");
  } catch (cause) {
    throw new InputError(`--token: ${messageOf(cause)}`, { cause });
  }
}

/** The balances that are not zero, largest first, then those that failed. Ties keep their order. */
async function readSorted({ showProgress }: CommandContext, reading: ChainReading, grid: Grid) {
  const all: Balance[] = [];
  const range = { from: 0, to: grid.holders.length };
  let done = 0;
  showProgress(measureProgress("balance", range.to, () => done));
  const spec = { reading, grid, skipZero: true, onRead: (count: number) => (done += count) };
  for await (const { balances } of readBalances(spec, range)) {
    for (const each of balances) {
      // Burns name the zero address, and some tokens refuse to give its balance.
      if (!each.error || !Address.isZero(grid.holders.at(each.row))) all.push(each);
    }
  }
  return all.sort(({ balance: a = 0n }, { balance: b = 0n }) => (a > b ? -1 : a < b ? 1 : 0));
}

async function compareWithSupply(
  reading: ChainReading,
  token: TokenInfo,
  sum: bigint,
  isBounded: boolean,
) {
  const [{ result: supply, error }] = await multicall(reading.provider, {
    ...reading.options,
    contracts: [{ address: token.address, abi: erc20Abi, functionName: "totalSupply" }],
  });
  if (error) return `The sum cannot be checked: ${error.message}`;
  if (supply === sum) return "The balances add up to totalSupply.";
  const show = (amount: bigint) => Tally.showAmount(token, amount);
  const gap = sum < supply ? `${show(supply - sum)} less` : `${show(sum - supply)} more`;
  const cause = isBounded
    ? "Those who received it only before --from-block are missing."
    : "The token may mint or rebase without a Transfer log, or the node may lack old logs.";
  return `The sum differs from totalSupply, ${show(supply)}: it is ${gap}. ${cause}`;
}
