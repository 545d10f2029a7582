// The slips that are made before any request: a URL for a provider, and a controller for its signal.
import { multicall, readContract } from "@ethin/contract";
import { getEvents, watchEvents } from "@ethin/events";
import { blockAt } from "@ethin/jsonrpc";
import { query, queryHistory, read, watchQuery } from "@ethin/query";
import { erc20Abi as abi } from "viem";
import { describe, expect, it, vi } from "vitest";

const address = `0x${"11".repeat(20)}`;
const call = { address, abi, functionName: "symbol" };

describe.each(
  Object.entries({
    readContract: (provider, options) => readContract(provider, { ...call, ...options }),
    multicall: (provider, options) => multicall(provider, { contracts: [call], ...options }),
    query: (provider, options) => query(provider, read(call), options),
    watchQuery: (provider, options) => watchQuery(provider, read(call), options).next(),
    queryHistory: (provider, options) =>
      queryHistory(provider, read(call), { blocks: [1n], ...options }).next(),
    getEvents: (provider, options) => getEvents(provider, { address, abi, ...options }),
    watchEvents: (provider, options) => watchEvents(provider, { address, abi, ...options }).next(),
    blockAt: (provider, options) => blockAt(provider, new Date(0), options),
  }),
)("%s", (_, run) => {
  it.each(["http://127.0.0.1:1/SECRET", undefined, {}])("refuses the provider %o", async (bad) => {
    const error = await run(bad, {}).catch((error) => error);
    expect(error.message).toContain("provider must be an EIP-1193 provider, such as http(url)");
    expect(error.message).not.toContain("SECRET");
  });

  it("refuses a controller as its signal", async () => {
    const request = vi.fn();
    const running = run({ request }, { signal: new AbortController() });
    await expect(running).rejects.toThrow("signal must be an AbortSignal");
    expect(request).not.toHaveBeenCalled();
  });
});
