import { NODE_FLAGS, parseCount, readArguments } from "../arguments.js";
import { InputError } from "../errors.js";
import { describeReport } from "../probe/describe.js";
import { examine } from "../probe/examine.js";
import { type CommandContext, print, printable, toPrintableJson } from "../terminal.js";

const flags = { ...NODE_FLAGS, batch: { type: "string" } } as const;

/** Providers bill each call of a batch, so larger ones are tried only on request. */
const BATCH = { usual: 30, most: 10_000 };

/** `ethin probe`: what a node supports. */
export async function probe(argv: string[], context: CommandContext): Promise<number> {
  const args = readArguments(argv, context, { command: "probe", flags, required: [] });
  if (args.urls.length > 1) throw new InputError("Probe one --rpc at a time.");
  const batch = parseCount("--batch", args.batch) ?? BATCH.usual;
  if (batch > BATCH.most) throw new InputError(`--batch must be at most ${BATCH.most}.`);

  const report = await examine(context, args, batch);
  context.showProgress(undefined);
  const text = args.json ? `${toPrintableJson(report, 2)}\n` : printable(describeReport(report));
  await print(context.stdout, text);
  return report.packedRead.works ? 0 : 1;
}
