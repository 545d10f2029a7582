import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { providerSigner } from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import * as Eth from "@ethin/effect";
import { startChain } from "@ethin/testkit/chain";
import { deployToken, tokenArtifact } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { Cause, Context, Deferred, Effect, Layer } from "effect";
import { TestClock } from "effect/testing";
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { skipTime } from "../../wallet/test/sending.js";
import { canned, erc20, failure, faultOn, live, run } from "./helpers.js";

const RAW = "eth_sendRawTransaction";
const RECEIPT = "eth_getTransactionReceipt";
const IN_DOUBT = /Nothing was sent.* or give each payment a key/;
const random = seeded("reruns");
const retried = Effect.retry({ times: 3 });
const andWait = Effect.flatMap((hash) => Eth.waitForTransactionReceipt(hash, { interval: 5 }));

/** anvil can give one nonce to two sends that arrive together. */
function oneCallAtATime() {
  let last = Promise.resolve();
  function askInTurn(call, ask) {
    const replies = last.then(() => ask([call]));
    last = replies.catch(() => {});
    return replies;
  }
  const node = async (calls, ask) =>
    (await Promise.all(calls.map((call) => askInTurn(call, ask)))).flat();
  return { node };
}

describeOn(["anvil", "geth"], "an effect that sends", async (name) => {
  const node = await useChain(name, { automine: false, geth: ["--txpool.nolocals"] });
  const inTurn = await startProxy(node.url, oneCallAtATime());
  const proxy = await startProxy(inTurn.url);
  afterAll(() => Promise.all([proxy.stop(), inTurn.stop()]));
  beforeEach(() => proxy.use());
  const [, account] = node.accounts;
  const key = node.keys[1];
  const address = await deployToken(node, { symbol: "T", holders: [account], amounts: [1000n] });
  const layer = () => live(proxy.url, { retry: false });
  const token = await run(Eth.Contract(address, erc20), layer());

  async function count() {
    await node.mine();
    return Number(await node.rpc("eth_getTransactionCount", account, "latest"));
  }
  let before = 0;
  beforeEach(async () => {
    before = await count();
  });
  const paid = async () => (await count()) - before;
  const pay = (to = random.address()) => Eth.sendTransaction({ to, value: 1n });

  /**
   * Holds back the first `times` requests of a method, and gives what `Effect.timeout` would be if
   * it ran out just then. The node runs them once the effect has been interrupted.
   */
  function slowReply(method, { times = 1, fault = undefined } = {}) {
    const [arrived, interrupted] = [Deferred.makeUnsafe(), Deferred.makeUnsafe()];
    let left = times;
    proxy.use({
      async request({ calls }) {
        if (!calls.some((call) => call.method === method)) return undefined;
        if (left <= 0) return method === RECEIPT ? void (await node.mine()) : undefined;
        if (--left === 0) Deferred.doneUnsafe(arrived, Effect.void);
        await Effect.runPromise(Deferred.await(interrupted));
        return fault;
      },
    });
    const expiry = Effect.andThen(Deferred.await(arrived), Effect.fail(new Cause.TimeoutError()));
    return (effect) =>
      Effect.suspend(() =>
        Deferred.isDoneUnsafe(arrived)
          ? effect
          : Effect.ensuring(Effect.raceFirst(effect, expiry), Deferred.succeed(interrupted, 0)),
      );
  }

  const signers = [
    ["LocalSigner", () => Eth.LocalSigner(key), RAW],
    ["Signer(localSigner(key))", () => Eth.Signer(localSigner(key)), RAW],
    ["a wallet", () => Eth.Signer(account), "eth_sendTransaction"],
    ["Signer(providerSigner())", () => Eth.Signer(providerSigner(account)), "eth_sendTransaction"],
  ];

  // geth holds no keys.
  describe.each(signers.slice(0, name === "geth" ? 1 : 4))("with %s", (_, makeSigner, send) => {
    const start = (effect) => run(effect, makeSigner(), layer());
    let to = "";
    beforeEach(() => {
      to = random.address();
    });
    const call = { address, abi: token.abi, functionName: "transfer" };
    const shared = makeSigner();
    const methodOf = (tag, options) => {
      const signer = Effect.runSync(
        Effect.provide(
          Effect.gen(function* () {
            return yield* tag;
          }),
          shared,
        ),
      );
      return signer.sendTransaction({ to, value: 1n, ...options });
    };

    describe.each([
      ["sendTransaction", (options) => Eth.sendTransaction({ to, value: 1n, ...options })],
      ["writeContract", (options) => Eth.writeContract({ ...call, args: [to, 1n], ...options })],
      [
        "deployContract",
        (options) => Eth.deployContract({ ...tokenArtifact(), args: [to, 0, [], []], ...options }),
      ],
      ["a contract's write", (options) => token.write.transfer(to, 1n, options)],
      ["the method of Signer", (options) => methodOf(Eth.Signer, options)],
      ["the method of SignerService", (options) => methodOf(Eth.SignerService, options)],
    ])("%s", (_, make) => {
      it("pays once for each key", async () => {
        const keyed = [to, to, `${to} again`].map((key) => make({ key }));
        const hashes = await start(Effect.all(keyed, { concurrency: 3 }));
        expect([new Set(hashes.map(String)).size, await paid()]).toEqual([2, 2]);
      });

      it("pays once when it is run again after a slow reply, and again after that", async () => {
        const effect = make();
        const signer = makeSigner();
        await failure(slowReply(send)(effect), signer, layer());
        const hash = await run(effect, signer, layer());
        expect(await paid()).toBe(1);
        expect((await node.rpc(RECEIPT, `${hash}`)).status).toBe("0x1");
        await run(effect, signer, layer());
        expect(await paid()).toBe(2);
      });

      it("pays once when a retry makes it anew", async () => {
        await start(Effect.suspend(make).pipe(slowReply(send), retried));
        expect(await paid()).toBe(1);
      });
    });

    it("pays once under Effect.timeout and Effect.retry", async () => {
      const program = Effect.gen(function* () {
        const clock = yield* TestClock.testClockWith(Effect.succeed);
        let isFirst = true;
        proxy.use({
          async request({ calls }) {
            if (calls[0].method !== send || !isFirst) return;
            isFirst = false;
            await Effect.runPromise(clock.adjust("5 seconds"));
          },
        });
        return yield* pay().pipe(Effect.timeout("5 seconds"), retried);
      });
      await start(Effect.provide(program, TestClock.layer()));
      expect(await paid()).toBe(1);
    });

    it.each([
      ["piped", () => andWait(pay(to))],
      ["made anew", () => Effect.suspend(() => andWait(pay(to)))],
      ["by the hash as text", () => Effect.suspend(() => andWait(Effect.map(pay(to), String)))],
    ])("pays once when the wait for its receipt is cut short: %s", async (_, make) => {
      const receipt = await start(make().pipe(slowReply(RECEIPT), retried));
      expect([receipt.status, await paid()]).toEqual([1n, 1]);
    });

    it("pays once when the wait fails", async () => {
      const wait = (hash) => Eth.waitForTransactionReceipt(hash, { timeout: 1 });
      const effect = Effect.suspend(() => pay(to)).pipe(Effect.flatMap(wait), retried);
      expect((await start(Effect.flip(effect))).reason).toBe("timeout");
      expect(await paid()).toBe(1);
    });

    it("pays for each of its concurrent runs, also when they are retried", async () => {
      const effect = pay();
      const three = Effect.all([effect, effect, effect], { concurrency: 3 });
      const hashes = await start(three.pipe(slowReply(send), retried));
      expect([new Set(hashes.map(String)).size, await paid()]).toEqual([3, 3]);
    });

    it("does not take an equal payment for the one that was interrupted", async () => {
      const to = random.address();
      const first = pay(to);
      const rows = [Effect.ignore(slowReply(send)(first)), pay(to), first];
      const [, second, continued] = await start(Effect.all(rows));
      expect([`${second}` === `${continued}`, await paid()]).toEqual([false, 2]);
    });

    it("sends anew if it was interrupted before anything left", async () => {
      await start(pay().pipe(slowReply("eth_estimateGas"), retried));
      expect([proxy.calls(send).length, await paid()]).toEqual([1, 1]);
    });

    it("sends anew after a refusal", async () => {
      const error = { code: -32000, message: "insufficient funds" };
      const rewrite = ([{ id }]) => ({ id, error });
      proxy.use(faultOn(send, { forward: false, rewrite: () => rewrite(proxy.calls(send)) }, 1));
      await start(retried(pay()));
      expect([proxy.calls(send).length, await paid()]).toEqual([2, 1]);
    });

    it("sends anew after a mined revert", async () => {
      proxy.use({ request: async () => void (await node.mine()) });
      const reverting = andWait(token.write.transfer(to, 5000n, { gas: 100_000n }));
      await start(reverting.pipe(Effect.retry({ times: 1 }), Effect.flip));
      expect(await paid()).toBe(2);
    });
  });

  describe("after an uncertain end", () => {
    const LOST = { status: 504 };

    it("sends the same bytes again", async () => {
      proxy.use(faultOn(RAW, LOST, 2));
      const to = random.address();
      await run(retried(Effect.suspend(() => pay(to))), Eth.LocalSigner(key), layer());
      const bytes = proxy.calls(RAW).map(({ params }) => params[0]);
      expect([bytes.length, new Set(bytes).size, await paid()]).toEqual([3, 1, 1]);
    });

    it("is another payment once the caller has waited for the hash", async () => {
      const [effect, signer] = [pay(), Eth.LocalSigner(key)];
      proxy.use(faultOn(RAW, LOST, 1));
      const { hash } = await failure(effect, signer, layer());
      await node.rpc(RAW, ...proxy.calls(RAW)[0].params).then(count);
      await run(Eth.waitForTransactionReceipt(`${hash}`), layer());
      await run(effect, signer, layer());
      expect(await paid()).toBe(2);
    });

    it("is not handed to the next round of a repeat that took the hash", async () => {
      proxy.use(faultOn(RAW, LOST, 1));
      const to = random.address();
      const row = Effect.catch(
        Effect.suspend(() => pay(to)),
        (error) => (error.hash ? Effect.succeed(error.hash) : Effect.fail(error)),
      );
      const error = await failure(Effect.repeat(row, { times: 1 }), Eth.LocalSigner(key), layer());
      expect([error.message, proxy.calls(RAW).length]).toEqual([
        expect.stringMatching(IN_DOUBT),
        1,
      ]);
    });

    it("is not continued by the retry of an equal payment long after", async () => {
      const to = random.address();
      const program = Effect.gen(function* () {
        proxy.use(faultOn(RAW, LOST, 1));
        yield* Effect.flip(pay(to));
        yield* TestClock.adjust("30 days");
        yield* retried(Effect.suspend(() => pay(to)));
      });
      const error = await failure(program, Eth.LocalSigner(key), layer(), TestClock.layer());
      expect([error.message, proxy.calls(RAW).length]).toEqual([
        expect.stringMatching(IN_DOUBT),
        1,
      ]);
    });

    if (name === "anvil")
      it("does not ask a wallet again, since no hash is known", async () => {
        proxy.use(faultOn("eth_sendTransaction", { connection: "reset" }, 1));
        const effect = pay();
        for (const each of [retried(effect), effect]) {
          const error = await failure(each, Eth.Signer(account), layer());
          expect([error._tag, Eth.isRetryable(error)]).toEqual(["TransportError", false]);
        }
        expect(await paid()).toBe(1);
      });

    it("sends no bytes to another endpoint, and pays no second time there", async () => {
      const [effect, signer] = [pay(), Eth.LocalSigner(key)];
      proxy.use(faultOn(RAW, LOST));
      const { hash } = await failure(effect, signer, layer());
      expect(await failure(effect, signer, live(node.url))).toMatchObject({ hash });
      expect(await paid()).toBe(0);
      await node.rpc(RAW, ...proxy.calls(RAW)[0].params);
      expect([await run(effect, signer, live(node.url)), await paid()]).toEqual([hash, 1]);
    });

    it("is another payment for another account, and on another chain", async () => {
      const elsewhere = await startChain("anvil", { chainId: 5, multicall3: false });
      onTestFinished(() => elsewhere.stop());
      const [effect, signer] = [pay(), Eth.LocalSigner(key)];
      proxy.use(faultOn(RAW, LOST, 1));
      const { hash } = await failure(effect, signer, layer());
      const others = [
        await run(effect, Eth.LocalSigner(node.keys[2]), layer()),
        await run(effect, signer, live(elsewhere.url)),
      ];
      expect(new Set([hash, ...others].map(String)).size).toBe(3);
    });
  });

  it("continues through a new fetch only once the node shows the transaction", async () => {
    const [effect, signer] = [pay(), Eth.LocalSigner(key)];
    const anew = () => live(proxy.url, { retry: false, fetch: (url, init) => fetch(url, init) });
    proxy.use(faultOn(RAW, { status: 504 }, 1));
    const { hash } = await failure(effect, signer, anew());
    expect((await failure(effect, signer, anew())).hash).toEqual(hash);
    await node.rpc(RAW, ...proxy.calls(RAW)[0].params);
    expect([await run(effect, signer, anew()), await paid()]).toEqual([hash, 1]);
  });

  it("sends a dropped transaction again through a layer that was built anew", async () => {
    const signer = Eth.LocalSigner(key);
    await run(pay(), signer, layer());
    await node.emptyPool();
    await run(pay(), signer, layer());
    expect(await paid()).toBe(2);
  });

  it("sends it to no other endpoint, and names its nonce", async () => {
    const signer = Eth.LocalSigner(key);
    await run(pay(), signer, layer());
    await node.emptyPool();
    expect(await failure(pay(), signer, live(node.url))).toMatchObject({
      _tag: "SignerError",
      nonce: BigInt(before),
      cause: { name: "NonceGapError" },
    });
    expect(await paid()).toBe(0);
  });

  it("sends it again to its own endpoint while it is awaited on another", async () => {
    const other = await startProxy(node.url, { request: async () => void (await node.mine()) });
    onTestFinished(() => other.stop());
    const hash = await run(pay(), Eth.LocalSigner(key), layer());
    await node.emptyPool();
    skipTime(12_000);
    const receipt = run(Eth.waitForTransactionReceipt(hash, { interval: 5 }), live(other.url));
    expect([(await receipt).status, proxy.calls(RAW).length, other.calls(RAW)]).toEqual([
      1n,
      2,
      [],
    ]);
  });

  it("pays once through a service of one's own that retries", async () => {
    const timeout = slowReply(RAW);
    const own = Effect.map(Eth.SignerService, (inner) => ({
      sendTransaction: (transaction) => inner.sendTransaction(transaction).pipe(timeout, retried),
    }));
    const signer = Layer.provide(Layer.effect(Eth.SignerService, own), Eth.LocalSigner(key));
    await run(pay(), signer, layer());
    expect(await paid()).toBe(1);
  });

  it("refuses a missing recipient, and a write to an address without code", async () => {
    const own = Layer.succeed(Eth.SignerService, { sendTransaction: () => Effect.die("sent") });
    const payable = {
      address: account,
      abi: [{ type: "function", name: "pay", inputs: [], outputs: [], stateMutability: "payable" }],
      functionName: "pay",
    };
    for (const signer of [Eth.LocalSigner(key), Eth.Signer(account), own]) {
      const lost = Eth.sendTransaction({ to: undefined, data: "0x00", value: 1n });
      expect((await failure(lost, signer, layer())).message).toMatch("needs a recipient");
      const burn = Eth.sendTransaction({ to: null, value: 1n });
      expect((await failure(burn, signer, layer())).message).toMatch("creation code");
      const write = Eth.writeContract({ ...payable, value: 1n, gas: 50_000n });
      expect((await failure(write, signer, layer())).reason).toMatch("no contract");
    }
    expect(await paid()).toBe(0);
  });
});

describe("equal payments", () => {
  const [ALICE, BOB] = [random.address(), random.address()];
  const toHash = (count) => `0x${count.toString(16).padStart(64, "0")}`;
  let hashCount = 0;

  /** A wallet whose transactions stay unmined until they are given a `status`. */
  function setUp(signer = Eth.Signer()) {
    const wallet = { account: ALICE, senders: [], status: undefined };
    const provider = canned({
      eth_chainId: "0x1",
      eth_accounts: () => [wallet.account],
      eth_estimateGas: "0x5208",
      eth_getTransactionCount: "0x0",
      eth_getTransactionByHash: null,
      eth_sendRawTransaction: () => toHash(++hashCount),
      eth_sendTransaction([{ from }]) {
        wallet.senders.push(from);
        return toHash(++hashCount);
      },
      eth_getTransactionReceipt: ([transactionHash]) =>
        wallet.status ? { ...MINED, transactionHash, status: wallet.status } : null,
    });
    const to = random.address();
    const send = (options) => Eth.sendTransaction({ to, value: 100n, ...options });
    const pay = (options) => Effect.suspend(() => andWait(send(options)));
    const start = (effect) => run(Effect.provide(effect, TestClock.layer()), signer, provider);
    return { wallet, send, pay, start, fail: (effect) => start(Effect.flip(effect)) };
  }

  const MINED = {
    blockHash: toHash(1),
    blockNumber: "0x1",
    transactionIndex: "0x0",
    from: ALICE,
    gasUsed: "0x5208",
    cumulativeGasUsed: "0x5208",
    logs: [],
  };

  /** `Effect.timeout`, whose time runs out once the canned requests have been answered. */
  const timeout = (effect) =>
    Effect.gen(function* () {
      const pause = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 50)));
      yield* Effect.forkChild(Effect.andThen(pause, TestClock.adjust("1 minute")));
      return yield* Effect.timeout(effect, "1 minute");
    });
  const once = Effect.retry({ times: 1 });
  function failsFirst(error) {
    let hasFailed = false;
    return Effect.suspend(() => {
      if (hasFailed) return Effect.void;
      hasFailed = true;
      return Effect.fail(error);
    });
  }

  it.each([
    ["no retry, and another error", (a) => timeout(a), new Error("The database is down.")],
    ["a retry, and another error", (a) => Effect.retry(timeout(a), { times: 0 }), new Error()],
    ["no retry, and a timeout", (a) => timeout(a), new Cause.TimeoutError()],
    [
      "a retry, and a later timeout",
      (a) => Effect.retry(timeout(a), { times: 0 }).pipe(Effect.ensuring(TestClock.adjust(1000))),
      new Cause.TimeoutError(),
    ],
  ])("gives no job another's hash: %s", async (_, runFirst, setback) => {
    const { wallet, send, pay, start, fail } = setUp();
    const second = failsFirst(setback).pipe(Effect.andThen(Effect.suspend(send)), retried);
    const error = await fail(Effect.andThen(Effect.ignore(runFirst(pay())), second));
    expect([error._tag, error.hash, Eth.isRetryable(error)]).toEqual([
      "SignerError",
      undefined,
      false,
    ]);
    expect([`${error.earlierHash}`, wallet.senders.length]).toEqual([toHash(hashCount), 1]);
    wallet.status = "0x1";
    await start(Effect.andThen(Eth.waitForTransactionReceipt(error.earlierHash), second));
    expect(wallet.senders).toHaveLength(2);
  });

  const reruns = [
    ["nested retries", (pay) => pay.pipe(timeout, once, once)],
    ["a plain error", (pay) => pay.pipe(timeout, Effect.mapError(String), retried)],
    ["a catch", (pay) => Effect.catch(timeout(pay), () => timeout(pay))],
  ];

  it.each(reruns)("refuses to guess after %s, and need not with a key", async (_, rerun) => {
    const { wallet, pay, fail } = setUp();
    const error = await fail(rerun(pay()));
    expect([`${error}`, wallet.senders.length]).toEqual([expect.stringMatching(IN_DOUBT), 1]);
    expect(`${await fail(rerun(pay({ key: random.hex(8) })))}`).toMatch("TimeoutError");
    expect(wallet.senders).toHaveLength(2);
  });

  it("continues in every round of a retry, also when the error is wrapped", async () => {
    const { wallet, pay, fail } = setUp();
    const wrapped = Effect.mapError((cause) => new Error("Not paid.", { cause }));
    const { cause } = await fail(pay().pipe(timeout, wrapped, retried));
    expect([cause._tag, wallet.senders.length]).toEqual(["TimeoutError", 1]);
  });

  it.each([
    ["times out", Effect.never, /TimeoutError/],
    ["fails", Effect.fail(new Error("The database is down.")), IN_DOUBT],
  ])("pays once when its fiber %s between the send and the wait", async (_, step, error) => {
    const { wallet, send, fail } = setUp();
    const program = Effect.suspend(send).pipe(Effect.andThen(step), timeout, retried);
    expect(`${await fail(program)}`).toMatch(error);
    expect(wallet.senders).toHaveLength(1);
  });

  it("pays again where it is certain that the payment is another", async () => {
    const { wallet, send, pay, start, fail } = setUp();
    await start(Effect.suspend(send).pipe(Effect.repeat({ times: 1 })));
    await start(
      Effect.suspend(() => Effect.all([Effect.ignore(timeout(andWait(send()))), send()])),
    );
    await fail(timeout(pay({ key: random.hex(8) })));
    await start(send());
    expect(wallet.senders).toHaveLength(6);
  });

  it("keeps a key for its payment when a later step fails, and frees it after a revert", async () => {
    const { wallet, pay, start, fail } = setUp();
    const keyed = { key: random.hex(8) };
    wallet.status = "0x0";
    expect((await fail(pay(keyed))).reason).toBe("reverted");
    wallet.status = "0x1";
    await start(pay(keyed).pipe(Effect.andThen(failsFirst(new Error())), retried));
    const error = await fail(pay({ ...keyed, value: 101n }));
    expect(error.message).toMatch(`this key belongs to transaction ${toHash(hashCount)}`);
    expect((await fail(pay({ key: 7 }))).message).toMatch("must be a string");
    expect(wallet.senders).toHaveLength(2);
  });

  it("does not continue the send of the wallet's former account", async () => {
    const { wallet, send, fail } = setUp();
    const buy = timeout(andWait(send()));
    for (const account of [ALICE, BOB, ALICE]) {
      wallet.account = account;
      await fail(buy);
    }
    expect(wallet.senders).toEqual([ALICE, BOB]);
  });

  it.each([
    ["a wallet", () => Eth.Signer()],
    ["a local signer", () => Eth.LocalSigner(random.hex(32))],
  ])("keeps nothing of the run that left a send unfinished: %s", async (_, makeSigner) => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const { send, start, fail } = setUp(makeSigner());
    const wait = (hash) => Eth.waitForTransactionReceipt(hash, { timeout: 1 });
    const pay = () =>
      Effect.suspend(() => Effect.flatMap(send({ gasPrice: 1n, gas: 21_000n }), wait));
    async function abandon() {
      const service = {};
      const error = await fail(Effect.provideService(pay(), Context.Service("Job"), service));
      return [new WeakRef(service), new WeakRef(error)];
    }
    const remains = await abandon();
    // A `WeakRef` holds its target until the task ends.
    await start(Effect.promise(() => new Promise((resolve) => setTimeout(resolve))));
    collect();
    expect(remains.map((each) => each.deref())).toEqual([undefined, undefined]);
    expect((await fail(pay())).message).toMatch(IN_DOUBT);
  });
});
