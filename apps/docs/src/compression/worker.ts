// Compressing and executing a large call takes seconds, which the page's thread cannot spare.
import { measure } from "./measure.js";

addEventListener("message", ({ data }: MessageEvent<string>) => {
  measure(data).then(postMessage, reportError);
});
