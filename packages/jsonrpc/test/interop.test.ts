import { BrowserProvider, JsonRpcProvider } from "ethers";
import { createPublicClient, custom, parseAbi, toFunctionSelector, http as viemHttp } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { getRevertData, isLogRangeError, RevertError, request } from "../src/index.js";
import { echo, failure, once, sizes, useProxy, word } from "./setup.js";

const stage = useProxy();
const to = "0x00000000000000000000000000000000000c0ffe";
const abi = parseAbi(["function f() view returns (uint256)", "error Nope()"]);
const selector = toFunctionSelector("Nope()");

beforeAll(async () => {
  // Reverts with the selector.
  await stage.node.rpc("anvil_setCode", to, `0x63${selector.slice(2)}5f526004601cfd`);
});

describe("over our provider", () => {
  it("viem reads in batches and decodes a revert", async () => {
    const client = createPublicClient({ transport: custom(stage.connect()) });
    const address = stage.node.accounts[2];
    const values = await Promise.all([client.getChainId(), client.getBalance({ address })]);
    expect(values).toEqual([31_337, 10n ** 22n]);
    expect(sizes(stage.proxy)).toEqual([2]);
    const error = await failure(client.readContract({ address: to, abi, functionName: "f" }));
    expect(error.cause.data.errorName).toBe("Nope");
    expect(getRevertData(error)).toBe(selector);
  });

  it("ethers reads through a fault, sends and sees a revert", async () => {
    stage.proxy.use(once({ status: 502 }));
    const provider = new BrowserProvider(stage.connect());
    expect(await provider.getBalance(stage.node.accounts[2])).toBe(10n ** 22n);
    const signer = await provider.getSigner();
    const { hash } = await signer.sendTransaction({ to: signer.address, value: 1n });
    expect(await stage.node.rpc("eth_getTransactionByHash", hash)).toMatchObject({ value: "0x1" });
    const error = await failure(provider.call({ to }));
    expect(error).toMatchObject({ code: "CALL_EXCEPTION", data: selector });
    expect(getRevertData(error)).toBe(selector);
    provider.destroy();
  });
});

describe.each([
  [
    "viem",
    (url) => createPublicClient({ transport: viemHttp(url, { retryCount: 0, timeout: 100_000 }) }),
  ],
  [
    "ethers",
    (url) => {
      const provider = new JsonRpcProvider(url, 31_337, { staticNetwork: true });
      return { request: ({ method, params }) => provider.send(method, params) };
    },
  ],
])("over %s", (_, create) => {
  const send = (args) => request(create(`${stage.proxy.url}/SECRET`), args);

  it("a built request works", async () => {
    expect(await send(echo(5))).toBe(word(5));
  });

  it("a revert is a RevertError, and running out of gas is not", async () => {
    const reverted = await failure(send({ method: "eth_call", params: [{ to }, "latest"] }));
    expect(reverted).toBeInstanceOf(RevertError);
    expect(reverted.data).toBe(selector);
    stage.proxy.use({ item: () => ({ error: { code: -32000, message: "out of gas" } }) });
    expect(await failure(send(echo(5)))).toMatchObject({ name: "RpcError", message: "out of gas" });
  });

  it("HTTP 413 shows its status, and not the URL", async () => {
    stage.proxy.use({ request: () => ({ status: 413, body: "Too large" }) });
    const error = await failure(send(echo(5)));
    expect(error).toMatchObject({ name: "HttpError", status: 413 });
    expect(error.message).not.toContain("SECRET");
    expect(isLogRangeError(error.cause)).toBe(true);
  });

  it("a refused range is told from a rate limit", async () => {
    const refuse = (message) => {
      stage.proxy.use({ item: () => ({ error: { code: -32005, message } }) });
      return failure(send({ method: "eth_getLogs", params: [{ fromBlock: "0x0" }] }));
    };
    const large = await refuse("query returned more than 10000 results");
    const fast = await refuse("limit exceeded");
    expect([large, large.cause, fast, fast.cause].map(isLogRangeError)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([large.name, fast.name]).toEqual(["RpcError", "RateLimitError"]);
  });
});
