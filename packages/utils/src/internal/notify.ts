/** Calls a hook that only observes: what it throws or rejects with has no caller to go to. */
export async function notify<Args extends unknown[]>(
  hook: ((...args: Args) => unknown) | undefined,
  ...args: Args
): Promise<void> {
  try {
    await hook?.(...args);
  } catch {}
}
