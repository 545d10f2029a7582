import { gzipSync } from "node:zlib";
import { countTraffic } from "@ethin/testkit/traffic";

/** A `fetch` that counts, and also tells what the replies would take under gzip. */
export function createMeter() {
  const { traffic, fetch: counting } = countTraffic();
  let gzipped = 0;

  const fetch: typeof globalThis.fetch = async (url, init) => {
    const response = await counting(url, init);
    const { length } = gzipSync(await response.clone().arrayBuffer());
    gzipped += length;
    return response;
  };

  /** The traffic since the last time, as columns of a table. */
  function take() {
    const { requests, ethCalls, sent, received } = traffic;
    const columns = {
      requests,
      eth_calls: ethCalls.splice(0).length,
      sent,
      received,
      "both ways": sent + received,
      "received, gzip": gzipped,
      "both ways, gzip": sent + gzipped,
    };
    Object.assign(traffic, { requests: 0, sent: 0, received: 0 });
    gzipped = 0;
    return columns;
  }

  return { fetch, take };
}
