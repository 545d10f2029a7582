import { type ParseArgsConfig, parseArgs } from "node:util";
import { InputError, messageOf } from "./errors.js";
import type { Host } from "./terminal.js";
import { type Command, USAGE } from "./usage.js";

/** The flags of every command. */
export const NODE_FLAGS = {
  rpc: { type: "string", multiple: true },
  "rate-limit": { type: "string" },
  json: { type: "boolean" },
} as const;

/** The flags of the commands that write balances. */
export const BALANCE_FLAGS = {
  ...NODE_FLAGS,
  block: { type: "string" },
  out: { type: "string" },
  "skip-zero": { type: "boolean" },
  "no-compress": { type: "boolean" },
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

export type BalanceArguments = FlagValues<typeof BALANCE_FLAGS> & NodeArguments;

/** Reads a command's flags. It needs a node, and those that are `required`. */
export function readArguments<Given extends typeof NODE_FLAGS, Name extends keyof Given & string>(
  command: Command,
  args: string[],
  { flags, required, env }: { flags: Given; required: readonly Name[]; env: Host["env"] },
) {
  const values = parse(command, args, flags);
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
  return { ...(values as FlagValues<Given> & Required<Pick<FlagValues<Given>, Name>>), ...node };
}

export function parseCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InputError(`${flag} must be a whole number from 1, got "${text}".`);
}

function parse(command: Command, args: string[], options: Flags): Record<string, unknown> {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    // It is not shown: a stray argument is likely the URL, which can hold an API key.
    if (positionals.length > 0) throw new Error("Every argument needs its flag.");
    return values;
  } catch (cause) {
    throw new InputError(`${messageOf(cause).split(". ", 1)}\n\n${USAGE[command]}`, { cause });
  }
}
