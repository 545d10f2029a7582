// geth with its own limits turned down.
import { compressedFetch } from "@ethin/compress";
import { http } from "@ethin/jsonrpc";
import { describeOn, GETHS } from "@ethin/testkit/suite";
import { pad } from "viem";
import { expect, test } from "vitest";
import { ECHO, ethCall, filler, largeData } from "./support/calls.js";
import { useProbeChain } from "./support/chain.js";
import { connect } from "./support/link.js";

const echo = (id) => ({ ...ethCall({ to: ECHO, data: largeData(id) }, "latest"), id });

describeOn(GETHS, "compressedFetch under low limits", async (node) => {
  const chain = await useProbeChain(node, {
    gasCap: 2_000_000,
    geth: [
      ["--rpc.http-body-limit", "1"],
      ["--rpc.batch-request-limit", "4"],
      ["--rpc.batch-response-max-size", "10000"],
    ].flat(),
  });

  async function expectStillCompressing(link) {
    link.take();
    expect(await link.ask(echo(1))).toMatchObject({ result: largeData(1) });
    expect(link.take()).toEqual(["compressed"]);
  }

  test("around the gas cap, the answer is the plain call's", async () => {
    const link = connect(chain);
    const results = new Set();
    for (let amount = 1_400_000n; amount < 2_100_000n; amount += 20_000n) {
      for (const name of ["burn", "tryBurn"]) {
        const request = ethCall(chain.probe(name, amount), "latest");
        const expected = await link.askPlainly(request);
        expect(await link.ask(request)).toEqual(expected);
        results.add(expected.result);
      }
    }
    expect(results).toEqual(new Set([pad("0x01"), pad("0x00"), undefined]));
    await expectStillCompressing(link);
  });

  // Under Amsterdam the revert hands the slots' gas back, so nothing shows that the helper ran out.
  test("a failure that is caught after new slots were written is the plain call's, but for the stated limit", async () => {
    const link = connect(chain);
    const [plain, compressed] = [[], []];
    for (let amount = 700_000n; amount < 2_000_000n; amount += 10_000n) {
      const request = ethCall(chain.probe("tryFill", 9n, amount), "latest");
      plain.push((await link.askPlainly(request)).result);
      compressed.push((await link.ask(request)).result);
    }
    // Each step is half a percent of the cap.
    const stepsEarly = plain.indexOf(pad("0x00")) - compressed.indexOf(pad("0x00"));
    expect(stepsEarly).toBeGreaterThanOrEqual(0);
    expect(stepsEarly).toBeLessThanOrEqual(node === "amsterdam" ? 4 : 0);
    expect(compressed.filter((result, i) => result !== plain[i])).toHaveLength(stepsEarly);
  });

  test("a decoder that the cap cannot pay for gives way to the plain call", async () => {
    const link = connect(chain, undefined, { algorithm: "cd" });
    // The decoder pays for each run, so many short ones cost it most.
    const data = `0x${"000000ffffff".repeat(5000)}`;
    for (let i = 0; i < 4; i++) {
      expect((await link.ask(ethCall({ to: ECHO, data }, "latest"))).result === data).toBe(true);
      expect(link.take()).toEqual(["compressed", "plain"]);
    }
    await expectStillCompressing(link);
  });

  test("calldata that the cap cannot pay for gets the node's refusal", async () => {
    const link = connect(chain, undefined, { algorithm: "flz" });
    const request = ethCall({ to: ECHO, data: `0x${filler(1, 12_000)}` }, "latest");
    const expected = await link.askPlainly(request);
    expect(expected.error.message).toMatch(/gas/);
    for (let i = 0; i < 4; i++) expect(await link.ask(request)).toEqual(expected);
    await expectStillCompressing(link);
  });

  test("a call over the body limit is answered once it is compressed", async () => {
    const { to, data } = chain.probe("sender");
    const call = ethCall({ to, data: data + "00".repeat(530_000) }, "latest");
    await expect(http(chain.url).request(call)).rejects.toMatchObject({ status: 413 });
    expect(await http(chain.url, { fetch: compressedFetch() }).request(call)).toBe(pad("0x00"));
  });

  test("a doubt that the plain call is too large to settle is an error", async () => {
    const link = connect(chain);
    const { to, data } = chain.probe("nothing");
    const call = ethCall({ to, data: data + "00".repeat(530_000) }, "latest");
    for (let i = 0; i < 4; i++) expect((await link.post(call)).status).toBe(413);
    await expectStillCompressing(link);
  });

  test.each([
    ["too many calls", 6],
    ["too long a reply", 4],
  ])("a batch with %s gets the node's own reply, in one request", async (_, length) => {
    const link = connect(chain);
    const batch = Array.from({ length }, (_, id) => echo(id + 1));
    const expected = await link.askPlainly(batch);
    expect(expected.at(-1)).toHaveProperty("error");
    for (let i = 0; i < 4; i++) {
      expect(await link.ask(batch)).toEqual(expected);
      expect(link.take()).toHaveLength(1);
    }
    await expectStillCompressing(link);
  });

  test("http gets every answer through both limits of a batch", async () => {
    const provider = http(chain.url, { fetch: compressedFetch() });
    const ids = Array.from({ length: 30 }, (_, id) => id);
    const results = await Promise.all(ids.map((id) => provider.request(echo(id))));
    expect(results).toEqual(ids.map((id) => largeData(id)));
  });
});
