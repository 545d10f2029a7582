import { erc20Abi } from "@ethin/abi/Standards";
import { http } from "@ethin/jsonrpc";
import { expectTypeOf, it } from "vitest";
import { multicallHistory, watchMulticall } from "../src/index.js";

const provider = http("http://127.0.0.1:8545");
const token = { address: "0x6B175474E89094C44Da98b954EedeAC495271d0F", abi: erc20Abi } as const;

it("types each entry of a live read and of a history", async () => {
  for await (const { value, changed } of watchMulticall(provider, {
    contracts: [
      { ...token, functionName: "symbol" },
      { ...token, functionName: "totalSupply" },
    ],
  })) {
    expectTypeOf(value[0].result).toEqualTypeOf<string | undefined>();
    expectTypeOf(changed).toEqualTypeOf<readonly number[]>();
  }
  for await (const { value } of multicallHistory(provider, {
    contracts: [{ ...token, functionName: "symbol" }],
    blocks: [1, 2n, new Date()],
    allowFailure: false,
  })) {
    expectTypeOf(value).toEqualTypeOf<[string]>();
  }
});

it("refuses a block that cannot be followed, and an unknown function", () => {
  // @ts-expect-error a number does not move
  watchMulticall(provider, { contracts: [], block: 5n });
  // @ts-expect-error ERC-20 has no such function
  watchMulticall(provider, { contracts: [{ ...token, functionName: "owner" }] });
});
