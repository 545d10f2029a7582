import { inspect } from "node:util";
import * as Abi from "@ethin/abi";
import {
  Contract,
  ContractNotVerifiedError,
  ExplorerError,
  ExplorerRateLimitError,
  etherscan,
  lookupAbi,
  readContract,
  sourcify,
} from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { ReactNativeUrl } from "@ethin/testkit/reactNative";
import { serve } from "@ethin/testkit/server";
import { compile } from "@ethin/testkit/solc";
import { RateLimiter } from "@ethin/utils";
import { afterAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";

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

const source = (fields) => [200, { status: "1", message: "OK", result: [fields] }];
const unverified = { ABI: "Contract source code not verified", ContractName: "" };
const noMatch = [404, { match: null }];
const lookUpProxy = (explorers) => lookupAbi(explorers, { chainId: 1, address: PROXY });

describe("a proxy that Sourcify misses", () => {
  const both = () => [viaSourcify({ maxRetries: 0 }), viaEtherscan({ maxRetries: 0 })];
  const missed = (name, ...items) => [
    200,
    {
      abi: Abi.from(["fallback() external payable", ...items]),
      compilation: { name },
      proxyResolution: { isProxy: false, implementations: [] },
    },
  ];

  it.each([[[]], [["function admin() view returns (address)"]]])(
    "is resolved by the next explorer, when its own functions are %j",
    async (items) => {
      faults = [missed("Front", ...items)];
      const [[, { abi: own }]] = faults;
      const { abi, name, implementations } = await lookUpProxy(both());
      expect([abi, name]).toEqual([[...own, ...tokenAbi], "Front"]);
      expect(implementations.map(Address.toHex)).toEqual([TOKEN]);
      expect(requests).toBe(3);
    },
  );

  it("is an error if that explorer fails", async () => {
    for (const reply of [missed("Front"), missed("Front", "function upgradeTo(address)")]) {
      faults = [reply, [500, {}]];
      await expect(lookUpProxy(both())).rejects.toThrow("Etherscan: HTTP 500");
    }
  });

  it("is told from a contract that only has a fallback function", async () => {
    for (const second of [source(unverified), [500, {}]]) {
      faults = [missed("WETH9", "function deposit() payable"), second];
      expect(await lookUpProxy(both())).toMatchObject({ name: "WETH9", implementations: [] });
    }
  });
});

describe("a proxy that is not verified itself", () => {
  const bare = source({ ...unverified, Proxy: "1", Implementation: TOKEN });

  it("has the ABI of its implementation", async () => {
    faults = [noMatch, bare];
    const found = await lookUpProxy([viaSourcify(), viaEtherscan()]);
    expect([found.abi, found.implementations.map(Address.toHex)]).toEqual([tokenAbi, [TOKEN]]);
  });

  it("gets its own ABI from an explorer that has it", async () => {
    faults = [bare];
    const { abi } = await lookUpProxy([viaEtherscan(), viaSourcify()]);
    expect(abi).toEqual([...proxyAbi, tokenAbi[1]]);
  });

  it.each([PROXY, `0x${"0".repeat(40)}`])("is not verified if it points to %s", async (named) => {
    faults = [source({ ...unverified, Proxy: "1", Implementation: named })];
    await expect(lookUpProxy(viaEtherscan())).rejects.toThrow(ContractNotVerifiedError);
  });
});

it("gives the ABI of a library that takes an enum, without the functions that cannot be called", async () => {
  const { abi: library } = compile(new URL("./Library.sol", import.meta.url), "Lib", "paris");
  const node = { request: async () => `0x${"4".padStart(64, "0")}` };
  for (const explorer of [viaSourcify(), viaEtherscan()]) {
    faults = [[200, { abi: library, status: "1", result: [{ ABI: JSON.stringify(library) }] }]];
    const { abi } = await lookupAbi(explorer, query);
    expect(Abi.format(abi)).toEqual(["function double(uint256 n) pure returns (uint256)"]);
    expect(await Contract(node, TOKEN, abi).read.double(2n)).toBe(4n);
    const call = { address: TOKEN, abi, functionName: "double(uint256)", args: [2n] };
    expect(await readContract(node, call)).toBe(4n);
  }
});

describe("an explorer that has one chain, and ignores chainid", () => {
  const [, body] = source({ ABI: "[]", ContractName: "OnGnosis" });
  const fetch = async () => Response.json(body);
  const url = "https://gnosis.scout.test/api";

  it("must be bound to that chain", () => {
    expect(() => etherscan({ url, fetch })).toThrow(
      expect.objectContaining({ name: "InvalidOptionError", option: "chainId" }),
    );
  });

  it.each([{ url, chainId: 100 }, { url: `${url}?chainid=100` }])(
    "serves no other when it is given %j",
    async (options) => {
      const explorer = etherscan({ ...options, fetch });
      expect((await lookupAbi(explorer, { ...query, chainId: 100n })).name).toBe("OnGnosis");
      await expect(lookupAbi(explorer, query)).rejects.toThrow(
        "on chain 1 is not verified on gnosis.scout.test (chain 100 only).",
      );
      expect((await lookupAbi([explorer, viaSourcify()], query)).name).toBe("Token");
    },
  );
});

it.each([
  [
    viaSourcify,
    404,
    { customCode: "route_not_found", message: "Not found" },
    "route_not_found: Not found",
  ],
  [viaSourcify, 404, { message: "No such service" }, "No such service"],
  [viaSourcify, 401, { error: "Who are you?" }, "Who are you?"],
  [viaEtherscan, 401, { error: "Unauthorized" }, "Unauthorized"],
  [viaEtherscan, 401, { error: { message: "Email not verified" } }, "Email not verified"],
  [viaEtherscan, 402, { errors: ["Pay"] }, '{"errors":["Pay"]}'],
])(
  "gives the status and the cause of a refusal: case %#",
  async (explorer, status, body, cause) => {
    faults = [[status, body]];
    await expect(lookupAbi(explorer(), query)).rejects.toMatchObject({
      name: "ExplorerError",
      status,
      message: `${explorer().name}: HTTP ${status}: ${cause}`,
    });
  },
);

describe.each([
  ["Sourcify", sourcify, "/server"],
  ["Etherscan", etherscan, "/v2/api"],
])("%s at a URL with secrets", (_, explorer, path) => {
  const url = `https://bob:hunter22@9f3kq7w2zx81.scout.test/${KEY}${path}?token=QUERYKEY`;

  it.each([
    ["a failed fetch", (text) => Promise.reject(new Error(text))],
    ["a refusal", async (text) => Response.json({ message: text.toLowerCase() }, { status: 403 })],
    ["a rate limit", async (text) => new Response(text, { status: 429 })],
    [
      "a bad ABI",
      async () => Response.json({ abi: KEY, status: "1", result: [{ ABI: `[${KEY}` }] }),
    ],
  ])("shows none after %s", async (_, answer) => {
    const fetch = (sent, { headers }) => answer(`${headers.authorization} bob hunter22 ${sent}`);
    const error = await lookupAbi(explorer({ url, fetch, maxRetries: 0 }), query).catch((e) => e);
    expect(error).toBeInstanceOf(ExplorerError);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toMatch(
      /secretk|querykey|9f3kq|hunter|bob|Ym9i/i,
    );
  });

  it("keeps its password from the origin that it redirects to", async () => {
    const seen = [];
    const start = (answer) =>
      serve((request, _, response) => {
        seen.push(request.headers.authorization);
        answer(response);
      });
    const body = JSON.stringify({ abi: [], status: "1", result: [{ ABI: "[]" }] });
    const target = await start((response) => response.end(body));
    const front = await start((response) =>
      response.writeHead(307, { location: target.url }).end(),
    );
    onTestFinished(() => Promise.all([target.stop(), front.stop()]));
    await lookupAbi(explorer({ url: front.url.replace("//", "//bob:pw@") + path }), query);
    expect(seen).toEqual([`Basic ${btoa("bob:pw")}`, undefined]);
  });
});

it("works with React Native's URL", async () => {
  const fetch = vi.fn(async () => Response.json({ abi: [], status: "1", result: [{ ABI: "[]" }] }));
  vi.stubGlobal("URL", ReactNativeUrl);
  onTestFinished(() => void vi.unstubAllGlobals());
  await lookupAbi(sourcify({ fetch }), query);
  await lookupAbi(etherscan({ fetch, apiKey: "a+b" }), query);
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    `https://sourcify.dev/server/v2/contract/1/${TOKEN}?fields=abi,compilation.name,proxyResolution`,
    `https://api.etherscan.io/v2/api?chainid=1&module=contract&action=getsourcecode&address=${TOKEN}&apikey=a%2Bb`,
  ]);
});
