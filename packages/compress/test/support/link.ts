import { compressedFetch } from "@ethin/compress";

const headers = { "content-type": "application/json", connection: "close" };
const init = (payload) => ({ method: "POST", headers, body: JSON.stringify(payload) });

const label = ({ method, params }) =>
  method !== "eth_call" ? method : params[2] ? "compressed" : "plain";

export function ignoreOverrides(payload) {
  for (const { params } of [payload].flat()) params.splice(2);
}

/** Makes the third parameter one that the node refuses with -32602. */
export function rejectOverrides(payload) {
  for (const { params } of [payload].flat()) if (params[2]) params[2] = "unreadable";
}

/** `compressedFetch` in front of a node. `fault` may change a payload, or answer in the node's place. */
export function connect(node, fault?, options?) {
  const sent = [];
  const through = compressedFetch({
    ...options,
    async fetch(input, given) {
      const payload = await new Request(input.clone?.() ?? input, given).json();
      sent.push([payload].flat().map(label).join("+"));
      return (await fault?.(payload)) || fetch(node.url, init(payload));
    },
  });
  const post = (payload, url = node.url) => through(url, init(payload));
  return {
    fetch: through,
    post,
    ask: async (payload, url?) => (await post(payload, url)).json(),
    askPlainly: async (payload) => (await fetch(node.url, init(payload))).json(),
    /** What each request since the last look held. */
    take: (except?) => sent.splice(0).filter((request) => request !== except),
  };
}
