// Questions about HTTP itself. A provider would work round each refusal, so they go below it, in `fetch`.
import { gzipSync } from "node:zlib";
import { Eth, type HttpOptions } from "@ethin/jsonrpc";
import { judge, type ProbeFinding, type Subject } from "./trial.js";

/** Asks once for the chain's id through `send`. The provider reads the reply, and hides the URL's secrets. */
async function tryFetch(subject: Subject, send: HttpOptions["fetch"]): Promise<ProbeFinding> {
  const options = { retry: false, timeout: 10_000, signal: subject.signal };
  try {
    await subject.through(send).request(Eth.ChainIdRequest(), options);
    return { works: true };
  } catch (error) {
    return judge(subject, error, "eth_chainId");
  }
}

export function tryGzipRequest(subject: Subject): Promise<ProbeFinding> {
  return tryFetch(subject, (url, init) => {
    const headers = new Headers(init.headers);
    headers.set("content-encoding", "gzip");
    return fetch(url, { ...init, headers, body: new Uint8Array(gzipSync(`${init.body}`)) });
  });
}

/** Sends the call `size` times in one batch. It works if every one of them is answered. */
export function tryBatch(subject: Subject, size: number): Promise<ProbeFinding> {
  return tryFetch(subject, async (url, init) => {
    const call = JSON.parse(`${init.body}`);
    const batch = Array.from({ length: size }, (_, i) => ({ ...call, id: i + 1 }));
    subject.traffic.calls += size - 1;
    const response = await fetch(url, { ...init, body: JSON.stringify(batch) });
    const reply: unknown = await response
      .clone()
      .json()
      .catch(() => undefined);
    if (!Array.isArray(reply)) return response;
    const answered = reply.filter((item) => item?.result).length;
    const message = `${answered} of ${size} calls were answered.`;
    const verdict =
      answered === size
        ? reply[0]
        : (reply.find((item) => item?.error) ?? { error: { code: -32600, message } });
    return Response.json({ ...verdict, id: call.id });
  });
}
