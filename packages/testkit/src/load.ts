// Shows what code holds and how much work it does, without timing it.
import { Session } from "node:inspector/promises";
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

async function collectGarbage(): Promise<void> {
  // A `WeakRef` keeps its target alive until the end of the task that made it or read it.
  await setTimeout(10);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

/** How many of the targets something still holds. */
export async function countHeld(references: readonly WeakRef<object>[]): Promise<number> {
  const count = () => references.filter((reference) => reference.deref()).length;
  // V8's compiler runs on another thread, and may hold a closure for a moment.
  for (let tries = 0; tries < 10 && count() > 0; tries++) await collectGarbage();
  return count();
}

/** The bytes of the heap that are still in use after a collection. */
export async function heapInUse(): Promise<number> {
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** How often the functions of the files under `folder` are called while `work` runs. */
export async function countFunctionCalls(
  folder: string,
  work: () => Promise<unknown>,
): Promise<number> {
  const session = new Session();
  session.connect();
  try {
    await session.post("Profiler.enable");
    await session.post("Profiler.startPreciseCoverage", { callCount: true });
    await work();
    const { result } = await session.post("Profiler.takePreciseCoverage");
    return result
      .filter(({ url }) => url.includes(folder))
      .flatMap(({ functions }) => functions)
      .reduce((sum, { ranges }) => sum + (ranges[0]?.count ?? 0), 0);
  } finally {
    session.disconnect();
  }
}
