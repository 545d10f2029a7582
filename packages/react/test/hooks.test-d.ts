import { map, read } from "@ethin/query";
import { useLiveMulticall, useLiveQuery } from "@ethin/react";
import { erc20Abi as abi, type PublicClient } from "viem";
import { expectTypeOf } from "vitest";

declare const client: PublicClient | undefined;
declare const address: `0x${string}`;
declare const account: `0x${string}` | undefined;

export function useTypes() {
  const balance = account && read({ address, abi, functionName: "balanceOf", args: [account] });
  expectTypeOf(useLiveQuery(client, balance).data).toEqualTypeOf<bigint | undefined>();

  const symbols = map([address], (token) => read({ address: token, abi, functionName: "symbol" }));
  expectTypeOf(useLiveQuery(client, symbols).data).toEqualTypeOf<string[] | undefined>();

  const { data } = useLiveMulticall(client, {
    contracts: [{ address, abi, functionName: "decimals" }],
    allowFailure: false,
  });
  expectTypeOf(data).toEqualTypeOf<[number] | undefined>();

  // @ts-expect-error: equal reads share a watcher
  useLiveQuery(client, symbols, { onError() {} });
}
