import { type ParseArgsConfig, parseArgs } from "node:util";
import { InputError, messageOf } from "./errors.js";
import type { CommandContext } from "./terminal.js";
import { type Command, USAGE } from "./usage.js";

/** The flags of every command. */
export const NODE_FLAGS = {
  rpc: { type: "string", multiple: true },
  "rate-limit": { type: "string" },
  json: { type: "boolean" },
} as const;

/** The flags of the commands that write rows. */
export const JOB_FLAGS = {
  ...NODE_FLAGS,
  block: { type: "string" },
  out: { type: "string" },
  "no-compress": { type: "boolean" },
} as const;

/** The flags of the commands whose rows come from lists. */
export const TABLE_FLAGS = {
  ...JOB_FLAGS,
  every: { type: "string" },
  changes: { type: "boolean" },
  shard: { type: "string" },
  "bad-checksums": { type: "string" },
} as const;

type Flags = NonNullable<ParseArgsConfig["options"]>;

type FlagValues<Given extends Flags> = {
  readonly [Name in keyof Given]?: Given[Name] extends { type: "boolean" }
    ? boolean
    : Given[Name] extends { multiple: true }
      ? string[]
      : string;
};

export interface NodeArguments {
  readonly urls: readonly string[];
  readonly rateLimit: number | undefined;
}

export type JobArguments = FlagValues<typeof JOB_FLAGS> & NodeArguments;
export type TableArguments = FlagValues<typeof TABLE_FLAGS> & NodeArguments;

interface CommandSyntax<Given, Name> {
  readonly command: Command;
  readonly flags: Given;
  readonly required: readonly Name[];
  /** Whether it takes arguments without a flag. */
  readonly hasOperands?: boolean;
}

/** Reads a command's flags. It needs a node, and those that are `required`. */
export function readArguments<Given extends typeof NODE_FLAGS, Name extends keyof Given & string>(
  args: string[],
  { env, note }: CommandContext,
  syntax: CommandSyntax<Given, Name>,
) {
  const { command, required } = syntax;
  const { values, operands, repeated } = parse(args, syntax);
  for (const name of repeated) note(`--${name} is given more than once. Only the last one counts.`);
  const { rpc: urls = [env.ETH_RPC_URL ?? ""], "rate-limit": rate } = values as FlagValues<
    typeof NODE_FLAGS
  >;
  const given: Record<string, unknown> = { ...values, rpc: urls };
  // An empty value is most likely a shell variable that was not set.
  const missing = ["rpc", ...required].filter((name) => ![given[name]].flat().every(Boolean));
  if (missing.length > 0) {
    const names = missing.map((name) => `--${name}`).join(" and ");
    throw new InputError(`Missing ${names}.\n\n${USAGE[command]}`);
  }
  if (!urls.every((url) => /^https?:\/\//i.test(url) && URL.canParse(url))) {
    const name = values.rpc ? "--rpc" : "ETH_RPC_URL";
    throw new InputError(`${name} must be a URL that starts with http:// or https://.`);
  }
  const node: NodeArguments = { urls, rateLimit: parseCount("--rate-limit", rate) };
  const flagValues = values as FlagValues<Given> & Required<Pick<FlagValues<Given>, Name>>;
  return { ...flagValues, ...node, operands };
}

export function parseCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InputError(`${flag} must be a whole number from 1, got "${text}".`);
}

function parse(given: string[], { command, flags, hasOperands }: CommandSyntax<Flags, string>) {
  // `parseArgs` would take a negative number for a flag, so it sees a space before the sign.
  const args = given.map((arg) => (hasOperands && /^-\d/.test(arg) ? ` ${arg}` : arg));
  try {
    const config = { args, options: flags, allowPositionals: true, tokens: true } as const;
    const { values, tokens } = parseArgs(config);
    const operands = tokens.flatMap(({ kind, index }) =>
      kind === "positional" ? (given[index] as string) : [],
    );
    // It is not shown: a stray argument is likely the URL, which can hold an API key.
    if (operands.length > 0 && !hasOperands) throw new Error("Every argument needs its flag.");
    const single = tokens.flatMap((token) =>
      token.kind === "option" && token.value !== undefined && !flags[token.name]?.multiple
        ? token.name
        : [],
    );
    const repeated = new Set(single.filter((name, i) => single.indexOf(name) < i));
    return { values: values as Record<string, unknown>, operands, repeated };
  } catch (cause) {
    throw new InputError(`${messageOf(cause).split(". ", 1)}\n\n${USAGE[command]}`, { cause });
  }
}
