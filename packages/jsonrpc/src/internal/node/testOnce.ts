import { withTimeout } from "@ethin/utils";

/**
 * Runs a test unless it has passed. Callers share one that is under way. If that fails, each runs
 * its own, since the failure may have been the first caller's abort.
 */
export async function testOnce(
  tests: Map<string, Promise<void>>,
  name: string,
  signal: AbortSignal | undefined,
  test: () => Promise<void>,
): Promise<void> {
  const shared = tests.get(name);
  if (shared) return withTimeout(shared.catch(test), { ms: Infinity, signal });
  const own = test();
  tests.set(name, own);
  own.catch(() => tests.delete(name));
  return own;
}
