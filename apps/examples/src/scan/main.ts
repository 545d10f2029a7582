import { constants } from "node:os";
import { readArguments, USAGE } from "./arguments.js";
import { InputError } from "./InputError.js";
import { runScan } from "./scan.js";

async function main(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) console.log(USAGE);
  // Loaded on demand: only the demo needs anvil and a compiler.
  else if (args.length === 0) await (await import("./demo.js")).runDemo();
  else return (await runScan(readArguments(args))) ? 0 : 1;
  return 0;
}

// Exiting, unlike dying of the signal, runs the hook that stops anvil.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

process.exitCode = await main(process.argv.slice(2)).catch((error) => {
  // The reader has seen enough, as `head` does.
  if (error.code === "EPIPE") return 0;
  console.error(error.message);
  return error instanceof InputError ? 2 : 1;
});
