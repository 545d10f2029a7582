/** Calls a user's listener and ignores its errors, since no caller is there to receive them. */
export async function notify<Args extends unknown[]>(
  hook: ((...args: Args) => unknown) | undefined,
  ...args: Args
): Promise<void> {
  try {
    await hook?.(...args);
  } catch {}
}
