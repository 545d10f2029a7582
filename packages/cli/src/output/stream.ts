import type { Host } from "../terminal.js";
import type { RowOutput } from "./types.js";

/** Rows on stdout. They cannot be taken back, and there is nowhere to keep a place. */
export function streamOutput<State>({ stdout, stderr, signal }: Host): RowOutput<State> {
  const write = (text: string) =>
    new Promise<void>((resolve, reject) => {
      signal.throwIfAborted();
      const abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      // Erases the line of progress on a terminal that shows both.
      if (stdout.isTTY && stderr.isTTY) stderr.write("\x1b[K");
      stdout.write(text, (error) => {
        signal.removeEventListener("abort", abort);
        if (error) reject(error);
        else resolve();
      });
    });
  return {
    resumed: undefined,
    write,
    keep() {},
    finish: write,
    suspend: () =>
      "The output is incomplete. With --out FILE, the command can resume after a stop.",
    discard() {},
  };
}
