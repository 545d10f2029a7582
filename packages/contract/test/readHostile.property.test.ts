// Random reads with random senders and overrides, from nodes that reorganize, lag and lie. Each gives
// what plain calls give at one block, or an error that names the node's fault.
import { MULTICALL3_ADDRESS, multicall } from "@ethin/contract";
import { orElse, query, read } from "@ethin/query";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { decodeFunctionResult, encodeFunctionData, toHex } from "viem";
import { expect, it } from "vitest";
import { NO_OVERRIDES, range } from "./chain.js";
import { afterCalls, ask, changingCalls, OTHER_WITNESS, useWitness, WITNESS } from "./witness.js";

const SEEDS = Number(process.env.ETHIN_SEEDS ?? 24);
const ALICE = `0x${"a1".repeat(20)}`;
const LAGGING = { error: { code: -32000, message: "header not found" } };
const NO_HASHES = { error: { code: -32602, message: "invalid argument 1: not a hex string" } };

const show = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)).toLowerCase();

describeOn(NODES, "a random read from a hostile node", async (name) => {
  const { node, proxy, connect, set, replaceHead } = await useWitness(name);
  await node.mine(20);

  function draw(random) {
    const pick = (list) => list[random.int(list.length)];
    const maybe = (odds, value) => (random.float() < odds ? value : undefined);
    const from = maybe(0.4, pick([ALICE, OTHER_WITNESS]));
    const kinds = [
      (n) => ask("row", n),
      (n) => ask("heavyRow", n, pick([200_000n, 1_000_000n, 4_000_000n])),
      (n) => pick([ask("refuse"), ask("burn"), ask("heavyRow", n, 30_000_000n), ask("time")]),
      (n) =>
        from ? pick([ask("callers"), ask("askSender"), ask("onlyPlainAccounts")]) : ask("row", n),
    ];
    return {
      calls: range(1 + random.int(40)).map((n) => pick([...kinds, ...kinds.slice(0, 2)])(n)),
      isQuery: random.float() < 0.4,
      atNumber: random.float() < 0.3,
      maxCalls: maybe(0.3, 10),
      from,
      stateOverrides: maybe(0.3, { [WITNESS]: { balance: "0x5" }, [ALICE]: { nonce: "0x5" } }),
      blockOverrides: maybe(0.2, { time: "0xf0000000" }),
      event: pick([undefined, replaceHead, replaceHead, set]),
      eventAfter: 1 + random.int(3),
      fault: pick([
        undefined,
        "lags",
        "no hashes",
        "no overrides",
        "ignores blocks",
        "drops overrides",
      ]),
    };
  }

  function scriptFor(fault, random) {
    const atPinned = (answer) => ({
      item: ({ method, params }) =>
        method === "eth_call" && params[1].blockHash ? answer() : undefined,
    });
    switch (fault) {
      case "lags":
        return atPinned(() => (random.float() < 0.3 ? LAGGING : undefined));
      case "no hashes":
        return atPinned(() => NO_HASHES);
      case "no overrides":
        return NO_OVERRIDES;
      case "ignores blocks":
        return changingCalls(([call, _block, ...rest]) => [call, "latest", ...rest]);
      case "drops overrides":
        return changingCalls((params) => params.slice(0, 2));
      default:
        return {};
    }
  }

  /** What plain calls give at the head, with `null` for a failure. */
  async function expected({ calls, from = MULTICALL3_ADDRESS, stateOverrides, blockOverrides }) {
    const results = [];
    for (const call of calls) {
      const sent = { from, to: WITNESS, data: encodeFunctionData(call) };
      const overrides = [stateOverrides ?? {}, ...(blockOverrides ? [blockOverrides] : [])];
      const data = await node.rpc("eth_call", sent, "latest", ...overrides).catch(() => null);
      results.push(data && decodeFunctionResult({ ...call, data }));
    }
    return show(results);
  }

  async function readAll(
    { calls, isQuery, maxCalls, from, stateOverrides, blockOverrides },
    block,
  ) {
    const options = { block, from, stateOverrides, blockOverrides };
    if (isQuery)
      return query(
        connect(),
        calls.map((call) => orElse(read(call), null)),
        options,
      );
    const results = await multicall(connect(), { contracts: calls, maxCalls, ...options });
    return results.map(({ result }) => result ?? null);
  }

  it("gives one block's answers, or names the fault", async () => {
    let answered = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(`hostile ${name} ${seed}`);
      const job = draw(random);
      const number = await set(1n);
      const allowed = [await expected(job)];
      async function event() {
        await job.event?.(2n);
        // A block that was added is another answer only for a tag.
        if (job.event === replaceHead || !job.atNumber) allowed.push(await expected(job));
      }
      let happening = Promise.resolve();
      // The event comes between two requests, as far as the node's answers are concerned.
      const script = afterCalls(
        job.eventAfter,
        () => (happening = event()),
        scriptFor(job.fault, random),
      );
      proxy.use({ ...script, request: () => happening.then(() => undefined) });

      const label = `seed ${seed}: ${show({ ...job, calls: job.calls.length, event: job.event?.name })}`;
      const outcome = await readAll(job, job.atNumber ? toHex(number) : "latest").catch((e) => e);
      await happening;
      if (outcome instanceof Error)
        expect(errorsFor(job), `${label} ${outcome}`).toContain(outcome.name);
      else {
        expect(allowed, label).toContain(show(outcome));
        answered++;
      }
    }
    expect(answered).toBeGreaterThan(SEEDS / 2);
  }, 600_000);

  /** The errors that a job's faults can excuse. */
  function errorsFor({ fault, event, atNumber, stateOverrides, blockOverrides }) {
    const lacksOverrides = fault === "no overrides" || fault === "drops overrides";
    return [
      event === replaceHead && atNumber && "BlockReplacedError",
      fault === "ignores blocks" && "BlockIgnoredError",
      lacksOverrides && (stateOverrides || blockOverrides) && "OverridesIgnoredError",
    ];
  }
});
