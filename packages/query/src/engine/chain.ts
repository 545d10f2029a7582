// Small reads that several operations share. They are in wire form, to keep builders out of multicall's bundle.
import { type Eip1193Provider, request, type WireBlockParameter } from "@ethin/jsonrpc";
import { fromBytes } from "@ethin/primitives/Hex";
import { BlockNotFoundError } from "../call/errors.js";

type Signal = AbortSignal | undefined;

/** Turns a tag that moves into the number it has now. `pending` has no number, and stays. */
export async function pinBlock(
  provider: Eip1193Provider,
  block: WireBlockParameter,
  signal: Signal,
): Promise<WireBlockParameter> {
  if (block === "latest") {
    return request<`0x${string}`>(provider, { method: "eth_blockNumber", params: [] }, { signal });
  }
  if (block !== "safe" && block !== "finalized") return block;
  const query = { method: "eth_getBlockByNumber", params: [block, false] };
  const header = await request<{ number: `0x${string}` } | null>(provider, query, { signal });
  if (!header) throw new BlockNotFoundError(block);
  return header.number;
}

export async function hasCode(
  provider: Eip1193Provider,
  address: Uint8Array,
  block: WireBlockParameter,
  signal: Signal,
): Promise<boolean> {
  const query = { method: "eth_getCode", params: [fromBytes(address), block] };
  return (await request(provider, query, { signal })) !== "0x";
}
