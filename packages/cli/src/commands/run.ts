import { InputError, messageOf } from "../errors.js";
import { type CommandContext, createReporter, type Host, print } from "../terminal.js";
import { type Command, OVERVIEW, USAGE } from "../usage.js";

/** Each is loaded only when it runs, so that `--help` answers at once. */
const commands: Record<Command, (args: string[], context: CommandContext) => Promise<number>> = {
  scan: async (...given) => (await import("./scan.js")).scan(...given),
  call: async (...given) => (await import("./call.js")).call(...given),
  holders: async (...given) => (await import("./holders.js")).holders(...given),
  probe: async (...given) => (await import("./probe.js")).probe(...given),
};

const isCommand = (word = ""): word is Command => Object.hasOwn(commands, word);

/** Runs `ethin` with these arguments, and gives its exit code. */
export async function run(argv: readonly string[], host: Host): Promise<number> {
  const [first, ...args] = argv;
  const reporter = createReporter(host);
  // Failed writes reach their callbacks. Without a listener they would also crash the process.
  host.stdout.on("error", () => {});
  try {
    if (first === "help" || argv.includes("--help") || argv.includes("-h")) {
      const topic = first === "help" ? args[0] : first;
      await print(host.stdout, `${isCommand(topic) ? USAGE[topic] : OVERVIEW}\n`);
      return 0;
    }
    if (first === "--version") {
      await print(host.stdout, `${(await import("../version.js")).readVersion()}\n`);
      return 0;
    }
    // The word is not shown: it may be the URL, which can hold an API key.
    if (!isCommand(first)) throw new InputError(`Name a command first.\n\n${OVERVIEW}`);
    return await commands[first](args, { ...host, ...reporter });
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if (Object(error).code === "EPIPE") return 0;
    reporter.note(messageOf(host.signal.aborted ? host.signal.reason : error));
    return error instanceof InputError ? 2 : 1;
  } finally {
    reporter.showProgress(undefined);
  }
}
