import { findGeth, missing } from "@ethin/testkit/requirements";
import { afterEach, describe, expect, it, vi } from "vitest";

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
