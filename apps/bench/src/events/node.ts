// Serves one case in a process of its own, so that making up logs costs the clients neither time nor memory.
import { setTimeout as sleep } from "node:timers/promises";
import { logChain } from "@ethin/testkit/logChain";
import type { RpcCall } from "@ethin/testkit/proxy";
import { serve } from "@ethin/testkit/server";
import { CASES } from "./cases.js";

const [name, roundTripMs] = process.argv.slice(2);
const chain = logChain(CASES[name as keyof typeof CASES]().spec);

const answer = (call: RpcCall) =>
  chain.request(call).then(
    (result) => ({ jsonrpc: "2.0", id: call.id, result }),
    (error) => ({ jsonrpc: "2.0", id: call.id, error }),
  );

const server = await serve(async (_, body, response) => {
  const calls: RpcCall | RpcCall[] = JSON.parse(body.toString());
  if (Number(roundTripMs) > 0) await sleep(Number(roundTripMs));
  const reply = await (Array.isArray(calls) ? Promise.all(calls.map(answer)) : answer(calls));
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
});
process.once("disconnect", () => process.exit());
process.send?.(server.url);
