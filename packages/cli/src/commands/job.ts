import { createHash } from "node:crypto";
import { BlockReplacedError, StateExpiredError } from "@ethin/contract";
import { classifyFailure } from "@ethin/jsonrpc";
import type { JobArguments } from "../arguments.js";
import {
  type BlockChoice,
  type ChosenBlock,
  getBlock,
  getBlockOrEarlier,
  resolveBlock,
  showTime,
} from "../chain/block.js";
import type { Connection } from "../chain/connect.js";
import { nameChain } from "../chain/names.js";
import { ChainError, InputError } from "../errors.js";
import { fileOutput } from "../output/file.js";
import { checkEnding, WorkFolder } from "../output/folder.js";
import { streamOutput } from "../output/stream.js";
import type { RowOutput } from "../output/types.js";
import type { ChainReading } from "../rows/reading.js";
import type { CommandContext } from "../terminal.js";

/** Raise it when rows or checkpoints change their form, so that older work is not continued. */
const LAYOUT = 1;

export interface JobSpec {
  readonly args: JobArguments;
  readonly block: BlockChoice;
  /** Whether `block` ends a range. While that block stands, so do all before it. */
  readonly isRange?: boolean;
  /** Whether other runs must arrive at the same block by themselves. */
  readonly isShard?: boolean;
  /** Whatever else decides the result. Unfinished work is continued only if all of it is the same. */
  readonly inputs: readonly (string | Uint8Array)[];
}

export interface CommandJob<State> {
  readonly reading: ChainReading;
  readonly output: RowOutput<State>;
  readonly isJson: boolean;
  /** Checks that the block still stands, and completes the output with this text. */
  finish(text: string): Promise<void>;
}

/** What all commands that write rows share: the block, the output, resuming, and what to say after a stop. */
export async function runJob<State, Result>(
  context: CommandContext,
  connection: Connection,
  spec: JobSpec,
  work: (job: CommandJob<State>) => Promise<Result>,
): Promise<Result> {
  const { args } = spec;
  context.showProgress(() => "Waiting for the node…");
  const chainId = await connection.chainId();
  const isJson = args.json ?? /\.json$/i.test(args.out ?? "");
  const id = identify([JSON.stringify([LAYOUT, chainId, spec.block, isJson]), ...spec.inputs]);
  const folder = args.out && args.out !== "-" ? new WorkFolder<State>(args.out, id) : undefined;
  if (args.out && !folder?.load()) checkEnding(args.out);
  const previous = folder && (await findCheckpoint(context, connection, folder));
  const block = previous?.block ?? (await chooseBlock(context, connection, spec));
  const output = folder ? fileOutput(folder, block, previous) : streamOutput<State>(context);
  const blocks = `${spec.isRange ? "up to " : ""}block ${block.number}`;
  const place = `Chain ${nameChain(chainId)}, ${blocks} (${showTime(block.time)}).`;
  context.note(previous ? `${place} Resuming an earlier run.` : place);

  async function finish(text: string): Promise<void> {
    await checkStillStands(connection, block);
    await output.finish(text);
    context.showProgress(undefined);
  }

  const { provider, signal } = connection;
  const reading = { provider, signal, chainId, block, compress: !args["no-compress"] };
  try {
    return await work({ reading, output, isJson, finish });
  } catch (error) {
    if ([ChainError, InputError, BlockReplacedError].some((kind) => error instanceof kind)) {
      output.discard();
    } else if (lacksState(error)) {
      output.suspend();
      const state = spec.isRange ? "every block in the range" : `block ${block.number}`;
      const advice = folder
        ? `Run the same command with an archive node as --rpc, or delete ${folder.path} and read a later block.`
        : "Use an archive node, or a later block.";
      context.note(
        `The node does not have the state of ${state}, so the output is incomplete. ${advice}`,
      );
    } else if (Object(error).code !== "EPIPE") {
      const at = spec.isRange ? "" : `, at block ${block.number}`;
      context.note(`Stopped before the end${at}. ${output.suspend()}`);
    }
    throw error;
  }
}

/** Calls name blocks by their numbers, so a reorganization would mix the rows of two chains. */
async function checkStillStands(connection: Connection, { number, hash }: ChosenBlock) {
  const now = await getBlock(connection, number).catch((cause) => {
    if (!(cause instanceof ChainError)) throw cause;
    // The node may only be behind, so the work is kept. A later run checks the block again.
    throw new Error(
      `The node no longer has block ${number}. It may have been replaced, so the rows cannot be trusted.`,
      { cause },
    );
  });
  connection.signal.throwIfAborted();
  if (now.hash === hash) return;
  throw new ChainError(
    `Block ${number} was replaced while it was being read, so the rows cannot be trusted. Run the command again, or use --block safe.`,
  );
}

const lacksState = (error: unknown) =>
  error instanceof StateExpiredError || classifyFailure(error, "eth_call") === "state-pruned";

function identify(parts: JobSpec["inputs"]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

async function findCheckpoint<State>(
  { note }: CommandContext,
  connection: Connection,
  folder: WorkFolder<State>,
) {
  if (folder.hasOtherJobs()) note(`${folder.path} holds work on other inputs, which is not used.`);
  const checkpoint = folder.load();
  if (!checkpoint) return undefined;
  const { number, hash } = checkpoint.block;
  const now = await getBlock(connection, number).catch((error) => {
    if (!(error instanceof ChainError)) throw error;
    throw new ChainError(`${error.message} To start again at another, delete ${folder.path}.`);
  });
  if (now.hash === hash) return checkpoint;
  note(`Block ${number} has been replaced since the earlier run, so this one starts again.`);
  return undefined;
}

async function chooseBlock(
  { note }: CommandContext,
  connection: Connection,
  spec: JobSpec,
): Promise<ChosenBlock> {
  if (spec.isRange && typeof spec.block === "number") {
    return getBlockOrEarlier(connection, spec.block);
  }
  const block = await resolveBlock(connection, spec.block);
  if (typeof spec.block !== "object") return block;
  // The next height may have no block, so only the head shows that a later one exists.
  if ((await getBlock(connection, "latest")).time > spec.block.time) return block;
  const warning = `The node has no block after ${showTime(spec.block.time)} yet`;
  if (spec.isShard) throw new InputError(`${warning}, so shards could read different blocks.`);
  note(`${warning}, so ${spec.isRange ? "the range is cut short" : "its latest is read"}.`);
  return { ...block, wasHead: true };
}
