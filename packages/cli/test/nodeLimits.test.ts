// The command on a geth that refuses what is too large, with nothing in between.
import { deployToken } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, GETHS, TIGHT_LIMITS, useChain } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { ethin, rowsOf, scratch } from "./command.js";

const path = scratch();
const random = seeded("limits");
const holders = Array.from({ length: 3000 }, random.address);
const holderFile = path("holders.txt", holders.join("\n"));
const funded = holders.filter((_, i) => i % 15 === 0);
const amounts = funded.map(() => random.bigint(80));
const state = Object.fromEntries(funded.map((holder, i) => [holder, { balance: amounts[i] }]));
const minted = funded.map((holder, i) => `${holder} ${amounts[i]}`);

const balancesIn = (csv) =>
  rowsOf(csv).map(({ holder, balance, error }) => `${holder.toLowerCase()} ${balance}${error}`);

describeOn(GETHS, "the command under tight limits", async (name) => {
  const geth = [...TIGHT_LIMITS.geth, "--rpc.rangelimit", "49", "--rpc.logquerylimit", "1"];
  const node = await useChain(name, { ...TIGHT_LIMITS, geth, state });
  const token = await deployToken(node, { symbol: "TKN", holders: funded, amounts });
  // geth keeps the state of 128 blocks, so that of the token's own block is gone.
  await node.mine(140);
  const run = (command, ...flags) => ethin([command, "--rpc", node.url, ...flags]);
  const scan = (...flags) =>
    run("scan", "--tokens", `${token},native`, "--holders", holderFile, ...flags);

  it.each([[[]], [["--no-compress"]]])("scans every balance, with %j", async (flags) => {
    const { code, stdout } = await scan(...flags);
    const all = holders.map((holder) => `${holder} ${state[holder]?.balance ?? 0}`);
    expect([code, balancesIn(stdout)]).toEqual([0, [...all, ...all]]);
  });

  it("scans those that are not zero", async () => {
    const { code, stdout } = await scan("--skip-zero");
    expect([code, balancesIn(stdout)]).toEqual([0, [...minted, ...minted]]);
  });

  it("scans a list that is larger than a request may be", async () => {
    const empty = Array.from({ length: 30_000 }, seeded("empty").address);
    const lists = ["--holders", path("empty.txt", empty.join("\n")), "--holders", holderFile];
    const { code, stdout } = await run("scan", "--tokens", "native", ...lists, "--skip-zero");
    expect([code, balancesIn(stdout)]).toEqual([0, minted]);
  });

  it("finds the holders", async () => {
    const { code, stdout, stderr } = await run("holders", "--token", token);
    expect([code, balancesIn(stdout).sort()]).toEqual([0, minted.toSorted()]);
    expect(stderr).toContain("The balances add up to totalSupply.");
  });

  it("reports the limits", async () => {
    const { code, stdout } = await run("probe", "--json");
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({
      code: 0,
      route: "override",
      creationCode: { works: true },
      multicall3: true,
      gasCap: TIGHT_LIMITS.gasCap,
      batchSize: { accepted: 5, refused: 10, reason: expect.stringContaining("batch too large") },
      logRange: { accepted: 50, refused: 100, reason: expect.stringContaining("block range") },
      packedRead: { works: true },
      honoursBlock: { works: true },
      stateDepth: { accepted: 120, reason: expect.stringContaining("historical state") },
    });
  });

  describe.each([
    ["a scan", ["scan", "--tokens", token, "--holders", holderFile]],
    ["a scan of the coin", ["scan", "--tokens", "native", "--holders", holderFile]],
    ["a search for holders", ["holders", "--token", token]],
  ])("%s at a block whose state is gone", (_, command) => {
    it("fails with the node's words, and gives no rows", async () => {
      expect(await run(...command, "--block", "2")).toEqual({
        code: 1,
        stdout: "",
        stderr: expect.stringMatching(/historical state .*not available/),
      });
    });

    it("advises an archive node or a later block", async () => {
      const { stderr } = await run(...command, "--block", "2");
      expect(stderr.includes("resume"), "advice to resume").toBe(false);
      expect(stderr).toContain("archive node");
      expect(stderr).toContain("later block");
    });
  });
});
