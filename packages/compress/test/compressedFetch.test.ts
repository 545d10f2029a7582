import {
  CompressOptionError,
  compress_call,
  compressedFetch,
  compressModule,
} from "@ethin/compress";
import { assemble } from "@ethin/compress/assembler";
import { startHardhat } from "@ethin/testkit/node";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { getContractAddress, pad, toHex } from "viem";
import { describe, expect, onTestFinished, test } from "vitest";
import { ECHO, ethCall, largeData, ZERO } from "./support/calls.js";
import { useProbeChain, withProbe } from "./support/chain.js";
import { connect, ignoreOverrides, rejectOverrides } from "./support/link.js";

const echo = (id = 1) => ({ ...ethCall({ to: ECHO, data: largeData(id) }, "latest"), id });
const reply = (id = 1) => ({ jsonrpc: "2.0", id, result: largeData(id) });
const failing =
  (error, status = 200) =>
  (payload) =>
    Response.json({ jsonrpc: "2.0", id: payload.id ?? null, error }, { status });

/** The least gas with which the plain call gives `true`. */
async function findLeastGas(link, under) {
  let [low, high] = [0, 2_000_000];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((await link.askPlainly(under(middle))).result === pad("0x01")) high = middle;
    else low = middle;
  }
  expect(high).toBeLessThan(2_000_000);
  return high;
}

describeOn(NODES, "compressedFetch", async (node) => {
  const chain = await useProbeChain(node);

  describe("a single call", () => {
    test("goes out once, compressed", async () => {
      const link = connect(chain);
      expect(await link.ask(echo())).toEqual(reply());
      expect(link.take()).toEqual(["compressed"]);
    });

    test.each([
      ["rejects overrides", rejectOverrides],
      ["ignores overrides", ignoreOverrides],
      [
        "rejects overrides with HTTP 400",
        (p) => p.params[2] && failing({ code: -32602, message: "no" }, 400)(p),
      ],
    ])("is sent again to a node that %s, which is remembered", async (_, fault) => {
      const link = connect(chain, fault);
      expect(await Promise.all([1, 2].map((id) => link.ask(echo(id))))).toEqual([
        reply(1),
        reply(2),
      ]);
      link.take();
      expect(await link.ask(echo())).toEqual(reply());
      expect(link.take()).toEqual(["plain"]);
    });

    test("what one endpoint cannot do is not held against another", async () => {
      const link = connect(chain, ignoreOverrides);
      await link.ask(echo());
      link.take();
      await link.ask(echo(), `${chain.url}/?other`);
      expect(link.take()).toEqual(["compressed", "plain"]);
    });

    test("is right on whichever backend of a load balancer it lands", async () => {
      for (const pattern of ["gi", "ggi", "gri", "ig"]) {
        let turn = 0;
        const backends = { g: () => {}, i: ignoreOverrides, r: rejectOverrides };
        const link = connect(chain, (payload) =>
          backends[pattern[turn++ % pattern.length]](payload),
        );
        for (let id = 1; id < 5; id++) expect(await link.ask(echo(id))).toEqual(reply(id));
      }
    });

    test.each(["nothing", "refuse", "refuseSilently", "halt", "onlyPlainSenders"])(
      "to %s() gets the plain call's reply, and teaches nothing",
      async (name) => {
        const link = connect(chain);
        const request = ethCall(chain.probe(name), "latest");
        const expected = await link.askPlainly(request);
        for (let i = 0; i < 5; i++) {
          expect(await link.ask(request)).toEqual(expected);
          expect(link.take()).toEqual(["compressed", "plain"]);
        }
      },
    );

    test.each([
      [
        "HTTP 429",
        () => new Response("Slow down", { status: 429, headers: { "retry-after": "3" } }),
      ],
      ["HTTP 502", () => new Response("<html>", { status: 502 })],
      ["a rate limit", failing({ code: -32005, message: "limit exceeded" })],
      ["a timeout", failing({ code: -32000, message: "execution aborted (timeout = 5s)" })],
    ])("passes %s on, and teaches nothing", async (_, fault) => {
      const link = connect(chain, fault);
      for (let i = 0; i < 5; i++) {
        const [response, expected] = [await link.post(echo()), fault(echo())];
        expect([response.status, await response.text()]).toEqual([
          expected.status,
          await expected.text(),
        ]);
        expect(response.headers.get("retry-after")).toBe(expected.headers.get("retry-after"));
        expect(link.take()).toEqual(["compressed"]);
      }
    });

    test("passes an abort and a network error on", async () => {
      const reason = new Error("enough");
      const init = {
        method: "POST",
        body: JSON.stringify(echo()),
        signal: AbortSignal.abort(reason),
      };
      await expect(compressedFetch()(chain.url, init)).rejects.toBe(reason);
      const link = connect(chain, () => Promise.reject(reason));
      await expect(link.ask(echo())).rejects.toBe(reason);
      expect(link.take()).toEqual(["compressed"]);
    });

    test("gives up on a node after three unexplained failures in a row", async () => {
      const link = connect(chain, (p) => p.params[2] && new Response("Forbidden", { status: 403 }));
      for (let i = 0; i < 4; i++) expect(await link.ask(echo())).toEqual(reply());
      expect(link.take().join()).toBe(`${"compressed,plain,".repeat(3)}plain`);
    });

    test("can be opted out", async () => {
      const link = connect(chain, undefined, { shouldCompress: ({ id }) => id !== 2 });
      for (const id of [1, 2]) await link.ask(echo(id));
      expect(link.take()).toEqual(["compressed", "plain"]);
    });

    test("fails with the error of an option that throws", async () => {
      const fault = new Error("mine");
      const shouldCompress = () => {
        throw fault;
      };
      await expect(connect(chain, undefined, { shouldCompress }).ask(echo())).rejects.toBe(fault);
    });

    test("can be a Request", async () => {
      const link = connect(chain, ignoreOverrides);
      const headers = { "content-type": "application/json" };
      const response = await link.fetch(
        new Request(chain.url, { method: "POST", headers, body: JSON.stringify(echo()) }),
      );
      expect(await response.json()).toEqual(reply());
      expect(link.take()).toEqual(["compressed", "plain"]);
    });
  });

  describe("gas", () => {
    test("an inner call that the decoder starves is not reported as failed", async () => {
      const link = connect(chain);
      const request = ethCall(chain.probe("tryBurn", 29_300_000n), "latest");
      expect(await link.ask(request)).toMatchObject({ result: pad("0x01") });
      expect(link.take()).toEqual(["compressed", "plain"]);
    });

    test.each([
      ["an inner call", ["tryBurn", 40_000n], ""],
      ["calldata that costs more than the call", ["tryBurn", 1000n], "00".repeat(8000)],
      ["slots whose gas a revert hands back", ["tryFill", 9n, 40_000n], ""],
    ])(
      "around a limit that is tight for %s, the answer is the plain call's",
      async (_, work, more) => {
        const link = connect(chain);
        const { to, data } = chain.probe(...work);
        const under = (gas) => ethCall({ to, data: data + more, gas: toHex(gas) }, "latest");
        const least = await findLeastGas(link, under);
        for (const change of [-20_000, -1000, -1, 0, 1000, 10_000, 100_000]) {
          const request = under(least + change);
          expect(await link.ask(request)).toEqual(await link.askPlainly(request));
        }
      },
    );

    test("a limit above that of any transaction does not stop compression", async () => {
      const link = connect(chain);
      const request = ethCall({ ...chain.probe("tryFill", 9n, 40_000n), gas: toHex(17_000_000) });
      expect(await link.ask(request)).toMatchObject({ result: pad("0x01") });
      expect(link.take()).toEqual(["compressed"]);
    });
  });

  describe("the sender", () => {
    test("that a call names has no code, however long the calldata is", async () => {
      const link = connect(chain);
      for (const from of [chain.accounts[1], ZERO]) {
        const request = ethCall({ ...chain.probe("senderHasCode"), from }, "latest");
        expect(await link.ask(request)).toMatchObject({ result: pad("0x00") });
        expect(link.take()).toEqual(["plain"]);
      }
    });

    test("keeps its code under allowFrom, even code that it gets later", async () => {
      const link = connect(chain, undefined, { allowFrom: true });
      const deployer = chain.accounts[5];
      const from = getContractAddress({ from: deployer, nonce: 0n });
      const request = ethCall({ ...chain.probe("callBack"), from }, "latest");
      const before = await link.ask(request);
      expect(link.take().sort()).toEqual(["compressed", "eth_getCode"]);

      const code = assemble("7 0 MSTORE 32 0 RETURN");
      const creation = assemble([toHex(code), "0 MSTORE", code.length, 32 - code.length, "RETURN"]);
      await chain.transact({ from: deployer, data: toHex(creation) });
      const expected = await link.askPlainly(request);
      expect(expected).not.toEqual(before);
      expect(await link.ask(request)).toEqual(expected);
      link.take();
      expect(await link.ask(request)).toEqual(expected);
      expect(link.take()).toEqual(["plain"]);
    });

    test("is not checked under checkSender: false", async () => {
      const link = connect(chain, undefined, { allowFrom: true, checkSender: false });
      await link.ask(ethCall({ ...chain.probe("sender"), from: chain.accounts[0] }));
      expect(link.take()).toEqual(["compressed"]);
    });
  });

  describe("a batch", () => {
    const chainId = { jsonrpc: "2.0", id: 9, method: "eth_chainId", params: [] };
    const batch = [echo(1), chainId, echo(2)];
    const replies = [reply(1), { jsonrpc: "2.0", id: 9, result: "0x7a69" }, reply(2)];

    test("stays one request", async () => {
      const link = connect(chain);
      expect(await link.ask(batch)).toEqual(replies);
      expect(link.take()).toEqual(["compressed+eth_chainId+compressed"]);
    });

    test.each([rejectOverrides, ignoreOverrides])(
      "has only its doubtful calls sent again: %#",
      async (fault) => {
        const link = connect(chain, fault);
        for (let i = 0; i < 2; i++) expect(await link.ask(batch)).toEqual(replies);
        expect(link.take()).toEqual([
          "compressed+eth_chainId+compressed",
          "plain+plain",
          "plain+eth_chainId+plain",
        ]);
      },
    );

    test("is matched by id, in any order and as text", async () => {
      const shuffle = (list) => list.map((item) => ({ ...item, id: `${item.id}` })).reverse();
      const link = connect(chain, async (payload) => {
        ignoreOverrides(payload);
        return Response.json(shuffle(await link.askPlainly(payload)));
      });
      expect(await link.ask(batch)).toEqual(shuffle(replies));
    });

    test("that is refused as a whole is sent again as a whole", async () => {
      const refuse = failing({ code: -32602, message: "invalid params" }, 400);
      const link = connect(chain, (payload) => payload[0].params[2] && refuse(payload));
      for (let i = 0; i < 2; i++) expect(await link.ask(batch)).toEqual(replies);
      expect(link.take().slice(1)).toEqual(["plain+eth_chainId+plain", "plain+eth_chainId+plain"]);
    });

    test("that is too long gets the node's refusal, and teaches nothing", async () => {
      const refusal = [
        { jsonrpc: "2.0", id: 1, error: { code: -32600, message: "batch too large" } },
      ];
      const link = connect(chain, (payload) => payload.length > 2 && Response.json(refusal));
      for (let i = 0; i < 4; i++) expect(await link.ask(batch)).toEqual(refusal);
      link.take();
      await link.ask(batch.slice(1));
      expect(link.take()).toEqual(["eth_chainId+compressed"]);
    });

    test("never delivers an untrusted result when the second attempt fails", async () => {
      const afterIgnoring = (fault) => {
        let turn = 0;
        return connect(chain, (payload) => (turn++ ? fault() : ignoreOverrides(payload)));
      };
      expect(
        (await afterIgnoring(() => new Response("", { status: 429 })).post(batch)).status,
      ).toBe(429);
      expect(await afterIgnoring(() => Response.json([reply(2)])).ask(batch)).toEqual(
        replies.slice(1),
      );
    });

    test("leaves calls alone whose replies could not be told apart", async () => {
      const link = connect(chain);
      await link.post([
        echo(1),
        { ...echo(2), id: "1" },
        { ...echo(), id: undefined },
        { ...echo(), id: null },
        echo(3),
      ]);
      expect(link.take()).toEqual(["plain+plain+plain+plain+compressed"]);
    });

    test("with a write, or an id too large for a number, is sent once as it is", async () => {
      const link = connect(chain, ignoreOverrides);
      const params = [await chain.sign({ to: chain.accounts[1] })];
      await link.ask([echo(), { ...chainId, method: "eth_sendRawTransaction", params }]);
      await link.ask([echo(), { ...chainId, id: 2 ** 60 }]);
      expect(link.take()).toEqual(["plain+eth_sendRawTransaction", "plain+eth_chainId"]);
    });
  });
});

test("the sender is the node's own default, where that is not zero", async () => {
  const hardhat = await withProbe(await startHardhat());
  onTestFinished(() => hardhat.stop());
  const link = connect(hardhat, undefined, { allowFrom: true });
  const [first, second] = hardhat.accounts;
  for (const from of [undefined, undefined, second]) {
    const { result } = await link.ask(ethCall({ ...hardhat.probe("sender"), from }, "latest"));
    expect(result).toBe(pad(from ?? first));
  }
  expect(link.take("eth_getCode")).toEqual(["compressed", "plain", "plain", "compressed"]);
});

describe.each(["shanghai", "paris"])("a %s node", async (fork) => {
  const old = await useProbeChain("anvil", { anvil: ["--hardfork", fork] });
  const data = largeData() + largeData().slice(2);

  test("gets older opcodes, which is remembered", async () => {
    const link = connect(old);
    for (let i = 0; i < 2; i++)
      expect((await link.ask(ethCall({ to: ECHO, data }))).result).toBe(data);
    expect(link.take()).toEqual(["compressed", "compressed", "compressed"]);
  });

  test("answers compress_call through compressModule", async () => {
    const init = { method: "POST", body: JSON.stringify(ethCall({ to: ECHO, data })) };
    const response = await compressModule(old.url, init, compress_call);
    expect((await response.json()).result).toBe(data);
  });
});

test.each([{ forward: "none" }, { revert: true }, { mode: "br" }])("refuses %o", (options) => {
  expect(() => compressedFetch(options)).toThrow(CompressOptionError);
});
