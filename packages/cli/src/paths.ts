// A path may name a pipe. Plain `statSync` and `realpathSync` would leave that in a buffer which
// Node shares, and later imports would stop following links.
import { realpathSync, statSync } from "node:fs";

/** One spelling for all the paths of a file. An absent file or a nameless pipe keeps its own. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Nothing if the path cannot be reached. */
export function statOf(path: string) {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
