/** What has crossed a `fetch`. Bytes are those of the JSON bodies. */
export interface Traffic {
  requests: number;
  /** The params of each `eth_call`, batched or not. */
  readonly ethCalls: unknown[][];
  sent: number;
  received: number;
}

/** A `fetch` that counts what any client sends and receives through it. */
export function countTraffic(): { traffic: Traffic; fetch: typeof fetch } {
  const traffic: Traffic = { requests: 0, ethCalls: [], sent: 0, received: 0 };
  return {
    traffic,
    async fetch(url, init) {
      const body = init?.body as string;
      traffic.requests++;
      traffic.sent += Buffer.byteLength(body);
      for (const { method, params } of [JSON.parse(body)].flat()) {
        if (method === "eth_call") traffic.ethCalls.push(params);
      }
      const response = await fetch(url, init);
      const bytes = await response.arrayBuffer();
      traffic.received += bytes.byteLength;
      return new Response(bytes, response);
    },
  };
}
