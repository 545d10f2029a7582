// An EVM in JavaScript takes seconds for a long list, which the page's thread cannot spare.
import { runSample } from "./run.js";
import type { Settings } from "./settings.js";

addEventListener("message", ({ data }: MessageEvent<Settings>) => {
  runSample(data).then(postMessage, reportError);
});
