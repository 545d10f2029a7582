#!/usr/bin/env node
import { createWriteStream, fstatSync } from "node:fs";
import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import { run } from "./commands/run.js";

/** How long a command gets, after a signal, to save its place and say where it stopped. */
const GRACE_MS = 3000;

// By default V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString("--heap-growing-percent=100");
// Only messages are shown, and a broken token would otherwise cost a stack trace for each row.
Error.stackTraceLimit = 0;

const controller = new AbortController();
let interrupted: number | undefined;

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    interrupted ??= 128 + constants.signals[signal];
    controller.abort(new Error(`Interrupted by ${signal}.`));
    setTimeout(() => process.exit(interrupted), GRACE_MS).unref();
  });
}

const { argv, env, stderr } = process;
// Into a file, `process.stdout` takes a write that the disk cut short for a whole one.
// Without `bigint`, a pipe stays in a buffer that Node shares, and imports stop following links.
const stdout = fstatSync(1, { bigint: true }).isFile()
  ? createWriteStream("", { fd: 1, autoClose: false })
  : process.stdout;
// A closed terminal must not keep a scan from saving its place.
stderr.on("error", () => {});

const code = await run(argv.slice(2), {
  env,
  stdout,
  stderr,
  signal: controller.signal,
  // Asking for `process.stdin` opens it, so that is left to those who name `-`.
  stdin: () => process.stdin,
});
// Requests that are still in flight after a failure would keep the process alive.
controller.abort();
process.exitCode = interrupted ?? code;
