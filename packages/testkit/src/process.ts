import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";

export interface Server {
  /** What the first capture group of the `ready` pattern matched. */
  readonly announced: string;
  /** By default the process is killed, with no time to save anything. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

const cleanUps = new Set<() => void>();

/** Runs `cleanUp` when this process ends, the latest first. Gives the function that calls it off. */
export function atExit(cleanUp: () => void): () => void {
  if (!process.listeners("exit").includes(cleanUpAll)) {
    process.once("exit", cleanUpAll).prependOnceListener("SIGTERM", onTerminate);
  }
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** vitest ends a worker so, and runs no `afterAll` of tests that a filter left out. */
function onTerminate(): void {
  if (process.listenerCount("SIGTERM") === 0) process.exit(143);
}

function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
}

/** Starts a server process and waits until its output matches `ready`. It dies with this process. */
export async function startServer(
  command: string,
  args: readonly string[],
  { ready, cwd }: { ready: RegExp; cwd?: string },
): Promise<Server> {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  child.once(
    "close",
    atExit(() => child.kill("SIGKILL")),
  );
  const announced = await waitForOutput(child, command, ready);
  return {
    announced,
    async stop(signal = "SIGKILL") {
      if (child.exitCode !== null || child.signalCode !== null) return;
      child.kill(signal);
      await once(child, "exit");
    },
  };
}

function waitForOutput(child: ChildProcess, command: string, ready: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const streams = [child.stdout, child.stderr];
    const read = (chunk: Buffer) => {
      output += chunk;
      const match = ready.exec(output);
      if (!match) return;
      // Keep draining, or the server blocks on a full pipe.
      for (const stream of streams) stream?.off("data", read).resume();
      resolve(match[1] ?? match[0]);
    };
    for (const stream of streams) stream?.on("data", read);
    child.once("error", reject);
    child.once("close", () => reject(new Error(`${command} stopped at start-up:\n${output}`)));
  });
}
