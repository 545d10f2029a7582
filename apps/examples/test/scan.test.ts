import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));

it("compares a plain and a compressed scan of 10,000 balances", async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "apps/examples/src/scan/main.ts"],
    { cwd: root, env: { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.json") } },
  );
  const bytesSent = (name) =>
    Number(new RegExp(`^${name} +\\d+ +([\\d,]+)`, "m").exec(stdout)[1].replaceAll(",", ""));
  expect(stdout).toContain("All 10,000 balances agree");
  expect(bytesSent("plain") / bytesSent("compressed")).toBeGreaterThan(30);
});
