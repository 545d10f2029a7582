// The reader's code runs here, away from the page. So does the EVM, which can take seconds.
import { runCode } from "./run.js";
import type { Settings } from "./settings.js";

addEventListener("message", ({ data }: MessageEvent<Settings>) => {
  runCode(data).then(postMessage, reportError);
});
