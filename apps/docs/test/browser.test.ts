import { gunzipSync } from "node:zlib";
import { deployBalances } from "@ethin/testkit/balances";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { missing } from "@ethin/testkit/requirements";
import { serve } from "@ethin/testkit/server";
import { encodeAbiParameters, getAddress, keccak256, parseAbiParameters } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startRunner } from "./support/script.js";

const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const random = seeded("browser");

describe.skipIf(missing("chromium"))("in Chromium, without unsafe-eval", () => {
  let runner: Awaited<ReturnType<typeof startRunner>>;
  let node: TestNode;
  let chain: Awaited<ReturnType<typeof deployBalances>> & { url: string };

  beforeAll(async () => {
    runner = await startRunner();
    node = await startAnvil();
    chain = { url: node.url, ...(await deployBalances(node, 3, 100)) };
  });
  afterAll(() => Promise.all([runner?.stop(), node?.stop()]));

  async function run(main, input?, options?) {
    const { result, problems } = await runner.run(main, input, options);
    expect(problems).toEqual([]);
    return result;
  }

  test("the policy blocks eval and new Function", async () => {
    const probe = () =>
      [globalThis["eval".toString()], Function].map((compile) => {
        try {
          compile("1");
          return "ran";
        } catch (error) {
          return error.name;
        }
      });
    expect((await runner.run(probe)).result).toEqual(["EvalError", "EvalError"]);
    expect(await run(probe, undefined, { allow: "'unsafe-eval'" })).toEqual(["ran", "ran"]);
  });

  test("a compressed multicall reads from anvil what was minted", async () => {
    const { minted, ...input } = chain;
    const [plain, ...compressed] = await run(async (ethin, { url, tokens, holders }) => {
      const abi = ethin.Abi.from(["function balanceOf(address) view returns (uint256)"]);
      const contracts = tokens.flatMap((address) =>
        holders.map((holder) => ({ address, abi, functionName: "balanceOf", args: [holder] })),
      );
      async function scan(compress, wrap = (send) => send) {
        let sent = 0;
        const counting = (to, init) => {
          sent += new Blob([init.body]).size;
          return fetch(to, init);
        };
        const provider = ethin.jsonrpc.http(url, { fetch: wrap(counting) });
        const options = { contracts, compress, allowFailure: false };
        return { balances: await ethin.contract.multicall(provider, options), sent };
      }
      const throughFetch = (fetch) => ethin.compress.compressedFetch({ fetch });
      return [await scan(false), await scan(true), await scan(false, throughFetch)];
    }, input);
    expect(plain.balances).toEqual(minted);
    for (const { balances, sent } of compressed) {
      expect(balances).toEqual(minted);
      expect(sent).toBeLessThan(plain.sent / 10);
    }
  });

  test("a signed write is mined", async () => {
    const [key, to] = [random.hex(32), random.address()];
    await node.rpc("anvil_setBalance", privateKeyToAddress(key), "0xde0b6b3a7640000");
    await run(
      async ({ contract, jsonrpc, root, signer }, { url, key, to }) => {
        const provider = jsonrpc.http(url);
        const payment = { to: root.Address(to), value: root.Wei.fromGwei("1") };
        const hash = await signer.localSigner(key).sendTransaction(provider, payment);
        await contract.waitForReceipt(provider, hash);
      },
      { url: node.url, key, to },
    );
    expect(BigInt(await node.rpc("eth_getBalance", to, "latest"))).toBe(10n ** 9n);
  });

  test("queues and URL options work", async () => {
    const result = await run(async ({ urlOptions, utils }) => {
      const sizes = utils.createBatchedFunction((items) => items.map(() => items.length), 2, 0);
      const limiter = new utils.RateLimiter({ maxRequests: 3, interval: "1 second" });
      const batched = [1, 2, 3].map((item) => limiter.execute(() => sizes(item)));
      return [await Promise.all(batched), urlOptions.packOptions({ 10: "a" }, ["a"])];
    });
    expect(result).toEqual([[2, 2, 1], "01A"]);
  });

  test("hex is read and written", async () => {
    const values = await run(({ Address, Hex, root }, holder) => {
      return [
        [...Hex.toBytes("0X00fFa5")],
        Hex.fromBytes(Uint8Array.of(9, 0, 255, 165, 9).subarray(1, 4)),
        Hex.fromBytes(Hex.toBytes("0x")),
        Address.toChecksummed(Address.from(holder.toLowerCase())),
        root.Address(holder).toHex(),
        Address.toHex(root.Address(holder)),
        JSON.stringify([root.Bytes("0xAB"), root.Selector.fromSignature("totalSupply()")]),
        root.CallData.encode("balanceOf(address)", [root.Address(holder)]).toHex(),
      ];
    }, HOLDER);
    const lower = HOLDER.toLowerCase();
    expect(values).toEqual([
      [0, 255, 165],
      "0x00ffa5",
      "0x",
      HOLDER,
      lower,
      lower,
      '["0xab","0x18160ddd"]',
      `0x70a08231${lower.slice(2).padStart(64, "0")}`,
    ]);
  });

  test.each([20, 300])("the codec reads %i bytes of hex", async (size) => {
    const types = parseAbiParameters("bytes, address");
    const data = random.hex(size);
    const encoded = encodeAbiParameters(types, [data, HOLDER]);
    const result = await run(
      ({ Abi, Hex }, { types, values, encoded }) =>
        [Abi.encodeParameters(types, values), ...Abi.decodeParameters(types, encoded)].map(
          Hex.from,
        ),
      { types, values: [`0x${data.slice(2).toUpperCase()}`, HOLDER], encoded },
    );
    expect(result).toEqual([encoded, data, HOLDER.toLowerCase()]);
  });

  test.each(["zz", "0g", " 0", "0\n", "0x", "\u0130\u0130", "０１", "0"])(
    "the digits %j are refused",
    async (digits) => {
      const names = await run(({ Abi, Address, Hex, root }, digits) => {
        const ending = (size) => `0x${"00".repeat(size - 1)}${digits}`;
        return [
          () => Hex.toBytes(ending(1)),
          () => Hex.from(ending(300)),
          () => Address.from(ending(20)),
          () => root.Address(ending(20)),
          () => root.Hash(ending(32)),
          () => Abi.encodeParameters(["bytes"], [ending(20)]),
          () => Abi.encodeParameters(["bytes"], [ending(300)]),
          () => Abi.decodeParameters(["uint256"], ending(32)),
          () => Abi.decodeParameters(["uint256[10]"], ending(320)),
        ].map((read) => {
          try {
            return read();
          } catch (error) {
            return error.name;
          }
        });
      }, digits);
      expect(names).toEqual([
        ...["Hex", "Hex", "Address", "Address", "Hash"].map((kind) => `Invalid${kind}Error`),
        ...["Encoding", "Encoding", "Decoding", "Decoding"].map((kind) => `Abi${kind}Error`),
      ]);
    },
  );

  test("the WebAssembly Keccak runs under wasm-unsafe-eval, and says so when it may not", async () => {
    const inputs = [0, 1, 135, 136, 137, 1000].map((size) => random.hex(size));
    const addresses = Array.from({ length: 301 }, random.address);
    const main = ({ Hex, Wasm }, { inputs, addresses }) =>
      Wasm.init().then(
        () => [Wasm.keccak256Many(inputs).map(Hex.from), Wasm.checksumMany(addresses)],
        (error) => [error.name, error.cause.name],
      );
    expect(await run(main, { inputs, addresses }, { allow: "'wasm-unsafe-eval'" })).toEqual([
      inputs.map((input) => keccak256(input)),
      addresses.map((address) => getAddress(address)),
    ]);
    const { result } = await runner.run(main, { inputs, addresses });
    expect(result).toEqual(["AbiWasmError", "CompileError"]);
  });

  test.each([
    ["content-type, content-encoding", ["gzip", "gzip"], 2],
    ["content-type", [undefined, undefined], 1],
  ])("compressModule, where the preflight allows %s", async (allowed, expected, asked) => {
    const seen = { encodings: [], asked: 0 };
    const server = await serve(({ method, headers }, body, response) => {
      response.setHeader("access-control-allow-origin", "*");
      response.setHeader("access-control-allow-headers", allowed);
      response.setHeader("access-control-max-age", "0");
      if (method === "OPTIONS") {
        if (headers["access-control-request-headers"].includes("content-encoding")) seen.asked++;
        return response.end();
      }
      const encoding = headers["content-encoding"];
      seen.encodings.push(encoding);
      const { id, params } = JSON.parse(encoding ? gunzipSync(body) : body);
      response.end(JSON.stringify({ jsonrpc: "2.0", id, result: params[0].data }));
    });
    onTestFinished(server.stop);

    const data = `0x${"00".repeat(2000)}`;
    const body = JSON.stringify({ id: 1, method: "eth_call", params: [{ to: HOLDER, data }] });
    const { result } = await runner.run(
      async ({ compress }, { url, body }) => {
        const init = { method: "POST", headers: { "content-type": "application/json" }, body };
        const send = async () => (await compress.compressModule(url, init, "proactive")).json();
        return [(await send()).result, (await send()).result];
      },
      { url: server.url, body },
    );
    expect(result).toEqual([data, data]);
    expect(seen).toEqual({ encodings: expected, asked });
  });
});
