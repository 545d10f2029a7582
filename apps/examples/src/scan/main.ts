import { constants } from "node:os";
import { runDemo } from "./demo.js";

// Exiting, unlike dying of the signal, runs the hook that stops anvil.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

await runDemo();
