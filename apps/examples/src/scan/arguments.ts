import { parseArgs } from "node:util";
import { InputError } from "./InputError.js";

export const USAGE = `Usage:
  npm start                 compare plain and compressed scans on a local chain
  npm start -- --rpc URL --tokens FILE --holders FILE [options]

Writes every holder's balance of every token to stdout, as CSV. A file has one address
a line, or is a CSV with an address column. Tokens may also be a token-list JSON.

Options:
  --json                    write JSON instead
  --block NUMBER            read this block, not the latest
  --rate-limit NUMBER       send at most this many calls a second
  --token-column COLUMN     the column to read, by heading or position,
  --holder-column COLUMN    where several hold addresses
  --no-compress             send plain multicalls`;

const options = {
  rpc: { type: "string" },
  tokens: { type: "string" },
  holders: { type: "string" },
  json: { type: "boolean" },
  block: { type: "string" },
  "rate-limit": { type: "string" },
  "token-column": { type: "string" },
  "holder-column": { type: "string" },
  "no-compress": { type: "boolean" },
} as const;

export type Arguments = ReturnType<typeof readArguments>;

export function readArguments(args: string[]) {
  const values = parse(args);
  const { rpc, tokens, holders, block, "rate-limit": rate } = values;
  if (!rpc || !tokens || !holders) {
    const missing = (["rpc", "tokens", "holders"] as const).filter((name) => !values[name]);
    throw new InputError(
      `Missing ${missing.map((name) => `--${name}`).join(" and ")}.\n\n${USAGE}`,
    );
  }
  if (!/^https?:\/\//i.test(rpc) || !URL.canParse(rpc)) {
    throw new InputError("--rpc must be a URL that starts with http:// or https://.");
  }
  if (block !== undefined && !/^(\d+|0x[\da-f]+)$/i.test(block)) {
    throw new InputError(`--block must be a block number, got "${block}".`);
  }
  if (rate !== undefined && !/^[1-9]\d*$/.test(rate)) {
    throw new InputError(`--rate-limit must be a whole number from 1, got "${rate}".`);
  }
  return { ...values, rpc, tokens, holders };
}

function parse(args: string[]) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    // It is not shown: a stray argument is likely the URL, which can hold an API key.
    if (positionals.length > 0) throw new Error("Every argument needs its flag.");
    return values;
  } catch (cause) {
    throw new InputError(`${(cause as Error).message.split(". ", 1)}\n\n${USAGE}`, { cause });
  }
}
