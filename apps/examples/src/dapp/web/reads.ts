// All that the dapp reads with ethin. Any component may call these: equal reads share a watcher.
import * as Q from "ethin/query";
import { useLiveMulticall, useLiveQuery } from "ethin/react";
import { type Address, erc20Abi } from "viem";
import { useConnection, usePublicClient } from "wagmi";
import { chain, exchange } from "./config.js";

const ONE = 10n ** 18n;

const useClient = () => usePublicClient({ chainId: chain.id });

/** The count, each pool, and each pool's token, in one `eth_call`. */
const pools = Q.map(Q.range(Q.read({ ...exchange, functionName: "poolCount" })), (id) => {
  const pool = Q.read({ ...exchange, functionName: "pool", args: [id] });
  const token = Q.get(pool, "token");
  const dollars = Q.get(pool, "dollars");
  return {
    id,
    token,
    name: Q.read({ address: token, abi: erc20Abi, functionName: "name" }),
    symbol: Q.read({ address: token, abi: erc20Abi, functionName: "symbol" }),
    liquidity: Q.mul(dollars, 2n),
    price: Q.mulDiv(dollars, ONE, Q.get(pool, "tokens")),
    firstPrice: Q.get(pool, "firstPrice"),
  };
});

export type Pool = Q.QueryResult<typeof pools, "hex">[number];

export const usePools = () => useLiveQuery(useClient(), pools);

export const dollarsFor = (amount: bigint, { price }: Pool) => (amount * price) / ONE;

export interface Holding {
  readonly pool: Pool;
  readonly balance: bigint;
  readonly value: bigint;
}

/** The connected account's balance of every token, the most valuable first. */
export function useHoldings() {
  const { address } = useConnection();
  const { data: pools = [] } = usePools();
  const contracts = address ? pools.map(({ token }) => balanceOf(token, address)) : [];
  const { data, error } = useLiveMulticall(useClient(), {
    contracts,
    allowFailure: false,
    enabled: contracts.length > 0,
  });
  const holdings = data?.map((balance, i): Holding => {
    const pool = pools[i] as Pool;
    return { pool, balance, value: dollarsFor(balance, pool) };
  });
  return { holdings: holdings?.sort((a, b) => Number(b.value - a.value)), error };
}

const balanceOf = (token: Address, account: Address) =>
  ({ address: token, abi: erc20Abi, functionName: "balanceOf", args: [account] }) as const;

export interface Order {
  readonly account: Address;
  readonly sold: Pool;
  readonly bought: Pool;
  readonly amount: bigint;
}

export const approvalFor = ({ sold, amount }: Order) =>
  ({
    address: sold.token,
    abi: erc20Abi,
    functionName: "approve",
    args: [exchange.address, amount],
  }) as const;

export const swapFor = ({ sold, bought, amount }: Order, minimum: bigint) =>
  ({ ...exchange, functionName: "swap", args: [sold.id, bought.id, amount, minimum] }) as const;

/** Runs the approval and the swap on the node at every block, with nothing signed. */
export function usePreview(order: Order | undefined) {
  const preview =
    order &&
    Q.after([approvalFor(order), swapFor(order, 0n)], ([, received]) => ({
      received,
      soldLeft: Q.read(balanceOf(order.sold.token, order.account)),
      boughtHeld: Q.read(balanceOf(order.bought.token, order.account)),
    }));
  return useLiveQuery(useClient(), preview, { from: order?.account });
}
