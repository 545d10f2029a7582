import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";

/** Makes the program report its own peak memory, in kB, on descriptor 3. */
const REPORT_MEMORY = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs Node with these arguments, from its start to its exit. */
export async function measureProcess(args: readonly string[]) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  const program = [process.execPath, "--import", REPORT_MEMORY, ...args];
  // On Linux a child's peak starts at its parent's size, so a small shell stands between them.
  const child = spawn("sh", ["-c", '"$@"; exit $?', "sh", ...program], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  let messages = "";
  let firstProgress: number | undefined;
  child.stderr?.on("data", (chunk) => {
    messages += chunk;
    if (messages.includes("…")) firstProgress ??= elapsed();
  });
  const [peak, [code]] = await Promise.all([
    text(child.stdio[3] as Readable),
    once(child, "close"),
  ]);
  if (code !== 0) throw new Error(`The program failed:\n${messages}`);
  return { seconds: elapsed(), megabytes: (Number(peak) * 1024) / 1e6, firstProgress };
}
