import type { WireBlockParameter } from "../../encode/block.js";
import type { CallContext } from "./context.js";

const METHODS = {
  code: "eth_getCode",
  balance: "eth_getBalance",
  nonce: "eth_getTransactionCount",
};

/** Sends a request whose last parameter is the block. */
export type AskAtBlock = (
  method: string,
  toParams: (block: WireBlockParameter) => unknown[],
) => Promise<string>;

/** An account's code, balance or nonce as a call sees it. These methods take no overrides. */
export async function readAccount(
  ask: AskAtBlock,
  { stateOverrides }: CallContext,
  address: string,
  field: keyof typeof METHODS,
): Promise<string> {
  const assumed = stateOverrides?.[address]?.[field] as string | undefined;
  return assumed ?? ask(METHODS[field], (block) => [address, block]);
}
