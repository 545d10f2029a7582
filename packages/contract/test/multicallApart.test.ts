import { multicallApart } from "@ethin/contract";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { summarize } from "./chain.js";
import { ask, ROUTES, useWitness } from "./witness.js";

describeOn(NODES, "multicallApart", async (name) => {
  const { proxy, connect } = await useWitness(name);
  const contracts = [ask("set", 7n), ask("row", 1n), ask("refuse"), ask("set", 8n), ask("row", 2n)];

  async function readAll(options) {
    const results = [];
    for await (const result of multicallApart(connect(), { contracts, ...options })) {
      results.push(result);
    }
    return summarize(results);
  }

  it.each(ROUTES)("shows no call the writes of another, by %s", async (_, options, script) => {
    proxy.use(script);
    expect(await readAll(options)).toEqual([undefined, 1n, "no entry", undefined, 2n]);
  });

  it("takes one call on a node with overrides", async () => {
    await readAll();
    expect(proxy.calls("eth_call")).toHaveLength(1);
  });
});
