// The browser tab's visibility. Where there is no page, it counts as visible.
import { abortWith, onAbort, throwIfAborted } from "@ethin/utils";

const isHidden = () => globalThis.document?.visibilityState === "hidden";

/** Runs `work` with a signal that aborts when the tab is hidden or shown, or when `signal` aborts. */
export async function untilVisibilityChanges<Result>(
  signal: AbortSignal | undefined,
  work: (change: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const page: Document | undefined = globalThis.document;
  const change = new AbortController();
  const onChange = () => abortWith(change, "The page's visibility has changed.");
  page?.addEventListener("visibilitychange", onChange);
  const unwatch = signal && onAbort(signal, onChange);
  try {
    return await work(change.signal);
  } finally {
    unwatch?.();
    page?.removeEventListener("visibilitychange", onChange);
  }
}

/** Waits for as long as the tab is hidden. It throws the signal's reason. */
export async function whileHidden(signal: AbortSignal | undefined): Promise<void> {
  while (isHidden()) {
    throwIfAborted(signal);
    await untilVisibilityChanges(
      signal,
      (change) => new Promise<void>((resolve) => onAbort(change, resolve)),
    );
  }
}
