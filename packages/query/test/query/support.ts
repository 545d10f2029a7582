import { from } from "@ethin/abi";
import { lessonsOf } from "@ethin/engine";
import { http } from "@ethin/jsonrpc";
import { read } from "@ethin/query";
import { startNode } from "@ethin/testkit/chain";
import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { toFunctionSelector } from "viem";
import { afterAll } from "vitest";

export const NOBODY = "0x000000000000000000000000000000000000dEaD";

const artifact = compile(new URL("World.sol", import.meta.url), "World", "paris");
export const abi = from(artifact.abi);

/** `calm` never misbehaves, and `wild` often does. Each names the others, and nobody, as peers. */
export async function useWorlds(name, options) {
  const node = await startNode(name, { anvil: ["--hardfork", "paris"], ...options });
  afterAll(() => node.stop());
  const calm = await deploy(node, artifact, [0n, []]);
  const mild = await deploy(node, artifact, [25n, [calm]]);
  const wild = await deploy(node, artifact, [4n, [calm, mild, NOBODY]]);
  await node.transact({ to: mild, data: toFunctionSelector("fund()"), value: 0xc0ffeen });
  return { node, calm, mild, wild };
}

export const call = (address, functionName, ...args) => read({ address, abi, functionName, args });

export const ROUTES = {
  "state override": {},
  "creation code": { overrides: false },
  levels: { overrides: false, creation: false },
};

const refusal = (code, message) => Object.assign(new Error(message), { code });

/**
 * A provider for a node that lacks some features or has tight limits. It records its `eth_call`s.
 * `learned` sets what the engine believes from the start, down to pages of a few values.
 */
export function limited(url, limits = {}) {
  const { overrides = true, creation = true, gas, replyLimit, inputLimit, before } = limits;
  const inner = http(url, limits.http);
  const calls = [];
  const methods = [];
  async function request({ method, params }) {
    methods.push(method);
    await before?.(method, params);
    if (method !== "eth_call") return inner.request({ method, params });
    const [transaction, ...rest] = params;
    if (rest[1] && !overrides) throw refusal(-32602, "too many arguments, want at most 2");
    if (!transaction.to && !creation) throw refusal(-32602, "missing value for required field to");
    const sent = JSON.stringify(params).length;
    if (sent > 2 * inputLimit) throw refusal(-32600, "request entity too large");
    const cap = gas && { gas: `0x${Math.min(gas, Number(transaction.gas ?? gas)).toString(16)}` };
    const record = { sent, received: 0, block: rest[0] };
    calls.push(record);
    const reply = await inner.request({ method, params: [{ ...transaction, ...cap }, ...rest] });
    record.received = reply.length / 2 - 1;
    if (record.received > replyLimit) {
      const words = `call returned result on length ${record.received} exceeding --rpc.returndata.limit ${replyLimit}`;
      throw refusal(-32000, words);
    }
    return reply;
  }
  const total = (key) => calls.reduce((sum, record) => sum + record[key], 0);
  const provider = { request, calls, methods, total };
  Object.assign(lessonsOf(provider).limits, limits.learned);
  return provider;
}

/** Bytes become hex, so that results compare and print plainly. */
export const plain = (value) =>
  JSON.parse(JSON.stringify({ value }, (_, part) => (typeof part === "bigint" ? `${part}n` : part)))
    .value;
