import { findGeth, missing } from "@ethin/testkit/requirements";
import { expectFailure, itFailsOn } from "@ethin/testkit/suite";
import { afterEach, describe, expect, it, vi } from "vitest";

describe("a test that is expected to fail", () => {
  const wrongSum = () => expect(1 + 1).toBe(3);

  itFailsOn("geth", { geth: /expected 2 to be 3/ })("may fail as stated", wrongSum);

  itFailsOn("anvil", { geth: /expected 2 to be 3/ })("is a plain test on another node", () => {
    expect(1 + 1).toBe(2);
  });

  it("may not fail in another way", async () => {
    await expect(expectFailure(wrongSum, /reverted/)).rejects.toThrow("but got another");
  });

  it("may not pass", async () => {
    await expect(expectFailure(() => {}, /reverted/)).rejects.toThrow("passes now");
  });
});

describe("finding geth", () => {
  afterEach(() => vi.unstubAllEnvs());

  it("refuses another program in ETHIN_GETH", () => {
    vi.stubEnv("ETHIN_GETH", process.execPath);
    expect(findGeth).toThrow(/ETHIN_GETH must name geth \d+\.\d+\.\d+, but .* is no geth/);
  });

  it("lets tests be skipped without it, except in CI", () => {
    vi.stubEnv("ETHIN_GETH", undefined);
    vi.stubEnv("PATH", "");
    vi.stubEnv("CI", undefined);
    expect(missing("geth")).toBe(true);
    vi.stubEnv("CI", "true");
    expect(() => missing("geth")).toThrow("CI must provide");
  });
});
