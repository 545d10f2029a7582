import * as Abi from "@ethin/abi";
import { readArguments, TABLE_FLAGS } from "../arguments.js";
import { type Operand, readLists, splitFile } from "../call/lists.js";
import { parseSignature } from "../call/signature.js";
import { callTable, TARGET } from "../call/table.js";
import { connect } from "../chain/connect.js";
import { InputError, messageOf } from "../errors.js";
import { toAddress } from "../input/cell.js";
import { parseChecksumPolicy } from "../input/faults.js";
import type { CommandContext } from "../terminal.js";
import { USAGE } from "../usage.js";
import { plural, showCount } from "../words.js";
import { planTable, runTable } from "./table.js";

const flags = { ...TABLE_FLAGS, from: { type: "string" } } as const;

/** `ethin call`: one function, for every combination of its targets and arguments. */
export async function call(argv: string[], context: CommandContext): Promise<number> {
  const syntax = { command: "call", flags, required: [], hasOperands: true } as const;
  const args = readArguments(argv, context, syntax);
  const [target, signature, ...values] = args.operands;
  if (!target || !signature) throw new InputError(`Missing TO or SIGNATURE.\n\n${USAGE.call}`);
  const item = parseSignature(signature);
  if (values.length !== item.inputs.length) {
    throw new InputError(
      `${item.name} takes ${plural(item.inputs.length, "argument")}, and got ${values.length}. A list has commas between its values, and no spaces.`,
    );
  }
  const parameters = [TARGET, ...item.inputs];
  const operands = [target, ...values].map(
    (text, place): Operand => ({ place, text, parameter: parameters[place] as Abi.Parameter }),
  );
  const files = operands.flatMap(({ text }) => splitFile(text)?.path ?? []);
  const plan = planTable(args, files);
  const from = args.from === undefined ? undefined : parseSender(args.from);

  const connection = connect(args, context.signal);
  let count = 0;
  context.showProgress(() => `Reading the lists: ${showCount(count)} so far…`);
  const lists = await readLists(operands, {
    ...context,
    badChecksums: parseChecksumPolicy(args["bad-checksums"]),
    chainId: connection.chainId,
    onProgress: (found) => (count = found),
  });

  const identity = JSON.stringify(["call", Abi.format(item), plan.shard]);
  return runTable(context, connection, {
    ...plan,
    inputs: [identity, from ?? "", ...lists.map((list) => list.identity)],
    createTable: async () => callTable(item, lists, from),
  });
}

function parseSender(text: string) {
  try {
    return toAddress(text.trim(), "holder", () => {});
  } catch (cause) {
    throw new InputError(`--from: ${messageOf(cause)}`, { cause });
  }
}
