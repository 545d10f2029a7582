import { inspect } from "node:util";
import * as Abi from "@ethin/abi";
import {
  ContractNotVerifiedError,
  ExplorerError,
  ExplorerRateLimitError,
  etherscan,
  lookupAbi,
  sourcify,
} from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { serve } from "@ethin/testkit/server";
import { RateLimiter } from "@ethin/utils";
import { afterAll, beforeEach, describe, expect, it } from "vitest";

const [TOKEN, PROXY, OUTER, DARK_PROXY, UNVERIFIED, LOOP] = ["1", "2", "3", "4", "5", "6"].map(
  (digit) => `0x${digit.repeat(40)}`,
);
const tokenAbi = Abi.from([
  "constructor(uint8)",
  "function owner() view returns (address)",
  "event Ping()",
]);
const proxyAbi = Abi.from(["constructor(address)", "function upgradeTo(address)", "event Ping()"]);
const contracts = {
  [TOKEN]: { name: "Token", abi: tokenAbi },
  [PROXY]: { name: "Proxy", abi: proxyAbi, implementation: TOKEN },
  [OUTER]: { name: "Outer", abi: proxyAbi, implementation: PROXY },
  [DARK_PROXY]: { name: "Proxy", abi: proxyAbi, implementation: UNVERIFIED },
  [LOOP]: { name: "Loop", abi: proxyAbi, implementation: LOOP },
};
const KEY = "SECRETKEY123";

function answerSourcify({ pathname, searchParams }) {
  const [, chainId, address] = /^\/server\/v2\/contract\/(\d+)\/(\w+)$/.exec(pathname);
  if (chainId !== "1")
    return [400, { customCode: "unsupported_chain", message: "Chain not found" }];
  const contract = contracts[address];
  if (!contract)
    return [404, { match: null, creationMatch: null, runtimeMatch: null, chainId, address }];
  const { abi, name, implementation } = contract;
  const implementations = implementation ? [{ address: implementation }] : [];
  const fields = {
    abi,
    compilation: { name },
    proxyResolution: { isProxy: !!implementation, implementations },
  };
  const asked = searchParams
    .get("fields")
    .split(",")
    .map((field) => field.split(".")[0]);
  return [
    200,
    { match: "exact_match", ...Object.fromEntries(asked.map((field) => [field, fields[field]])) },
  ];
}

function answerEtherscan({ searchParams }) {
  const { chainid, module, action, address, apikey } = Object.fromEntries(searchParams);
  if (apikey !== KEY)
    return [200, { status: "0", message: "NOTOK", result: `Invalid API Key ${apikey}` }];
  const contract =
    chainid === "1" && `${module}.${action}` === "contract.getsourcecode" && contracts[address];
  const source = {
    ABI: contract ? JSON.stringify(contract.abi) : "Contract source code not verified",
    ContractName: contract?.name ?? "",
    Proxy: contract?.implementation ? "1" : "0",
    Implementation: contract?.implementation ?? "",
  };
  return [200, { status: "1", message: "OK", result: [source] }];
}

/** Replies that are sent before the real ones. */
let faults = [];
let requests = 0;
const server = await serve((request, _, response) => {
  requests++;
  const url = new URL(request.url, "http://localhost");
  const [status, body, headers] =
    faults.shift() ?? (url.pathname === "/v2/api" ? answerEtherscan(url) : answerSourcify(url));
  response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
});
afterAll(server.stop);
beforeEach(() => {
  faults = [];
  requests = 0;
});

const viaSourcify = (options) =>
  sourcify({ url: `${server.url}/server/`, initialDelay: 1, ...options });
const viaEtherscan = (options) =>
  etherscan({ url: `${server.url}/v2/api`, apiKey: KEY, initialDelay: 1, ...options });

describe.each([
  ["Sourcify", viaSourcify],
  ["Etherscan", viaEtherscan],
])("%s", (name, explorer) => {
  const lookUp = (address, options) => lookupAbi(explorer(options), { chainId: 1, address });

  it("gives the ABI of a verified contract", async () => {
    expect(await lookUp(TOKEN)).toEqual({ abi: tokenAbi, name: "Token", implementations: [] });
  });

  it("follows proxies, and joins their ABIs without repeats", async () => {
    const { abi, implementations } = await lookUp(OUTER);
    expect(abi).toEqual([...proxyAbi, tokenAbi[1]]);
    expect(implementations.map(Address.toHex)).toEqual([PROXY, TOKEN]);
    expect((await lookUp(LOOP)).abi).toEqual(proxyAbi);
  });

  it("says which contract is not verified", async () => {
    await expect(lookUp(UNVERIFIED)).rejects.toThrow(
      `${UNVERIFIED} on chain 1 is not verified on ${name}.`,
    );
    await expect(lookUp(DARK_PROXY)).rejects.toMatchObject({
      address: UNVERIFIED,
      proxy: DARK_PROXY,
    });
    await expect(lookupAbi(explorer(), { chainId: 7n, address: TOKEN })).rejects.toThrow(
      ContractNotVerifiedError,
    );
  });

  it("retries a rate limit and a gateway's page, through its limiter", async () => {
    faults = [
      [429, "slow down", { "retry-after": "0.001" }],
      [502, "<html>"],
    ];
    const limiter = new RateLimiter({ maxRequests: 3, interval: "1 hour", behavior: "fail" });
    expect((await lookUp(TOKEN, { limiter })).name).toBe("Token");
    await expect(lookUp(TOKEN, { limiter })).rejects.toThrow("Rate limit of 3");
  });

  it("reports a rate limit that lasts, and a reply that is no ABI", async () => {
    faults = new Array(2).fill([429, ""]);
    await expect(lookUp(TOKEN, { maxRetries: 1 })).rejects.toThrow(ExplorerRateLimitError);
    faults = [[200, { abi: 7, status: "1", result: [{ ABI: "[{" }] }]];
    await expect(lookUp(TOKEN)).rejects.toThrow(`${name}: unreadable reply`);
  });

  it("stops on abort", async () => {
    const query = { chainId: 1, address: TOKEN, signal: AbortSignal.abort("stop") };
    await expect(lookupAbi(explorer(), query)).rejects.toBe("stop");
  });
});

const query = { chainId: 1, address: TOKEN };
const refusal = (result) => [200, { status: "0", message: "NOTOK", result }];

it("retries Etherscan's rate limit inside HTTP 200, but not a spent daily quota", async () => {
  faults = [refusal("Max calls per sec rate limit reached (3/sec)")];
  expect((await lookupAbi(viaEtherscan(), query)).name).toBe("Token");
  faults = [refusal("Max daily rate limit reached")];
  await expect(lookupAbi(viaEtherscan(), query)).rejects.toThrow(ExplorerRateLimitError);
  expect(requests).toBe(3);
});

it("takes too many bad keys as final, and retries a passing shortage", async () => {
  faults = [refusal("Too many invalid api key attempts, please try again later")];
  await expect(lookupAbi(viaEtherscan(), query)).rejects.toMatchObject({ name: "ExplorerError" });
  expect(requests).toBe(1);
  faults = [refusal("Free API access is temporarily unavailable due to high network activity")];
  expect((await lookupAbi(viaEtherscan(), query)).name).toBe("Token");
});

it("gives errors that can be written as JSON", async () => {
  faults = [refusal("Contract source code not verified")];
  const error = await lookupAbi(viaEtherscan(), query).catch((error) => error);
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({ name: error.name, chainId: "1" });
});

it("reads Blockscout's name for the implementation", async () => {
  faults = [
    [200, { status: "1", result: [{ ABI: "[]", IsProxy: "true", ImplementationAddress: TOKEN }] }],
  ];
  expect((await lookupAbi(viaEtherscan(), { ...query, address: PROXY })).abi).toEqual(tokenAbi);
});

it("does not pass off a proxy's own ABI when Sourcify could not resolve it", async () => {
  faults = [
    [200, { abi: proxyAbi, proxyResolution: { proxyResolutionError: { message: "no node" } } }],
  ];
  await expect(lookupAbi(viaSourcify({ maxRetries: 0 }), query)).rejects.toThrow(
    "Sourcify: no node",
  );
});

it("moves on to the next explorer, and never calls a failure 'not verified'", async () => {
  const explorers = [viaSourcify({ maxRetries: 0 }), viaEtherscan()];
  faults = [[500, {}]];
  expect((await lookupAbi(explorers, query)).name).toBe("Token");
  faults = [[500, {}]];
  await expect(lookupAbi(explorers, { ...query, address: UNVERIFIED })).rejects.toThrow(
    ExplorerError,
  );
});

it("keeps the API key out of errors", async () => {
  const echoingFetch = (url) => Promise.reject(new Error(`cannot fetch ${url}`));
  for (const options of [{ apiKey: `${KEY}4` }, { fetch: echoingFetch }]) {
    const error = await lookupAbi(viaEtherscan(options), query).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ExplorerError);
    expect(inspect(error, { depth: 9 })).not.toContain(KEY);
  }
});
