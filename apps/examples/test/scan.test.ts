import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));

it("compares a plain and a packed scan of 10,000 balances", async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "apps/examples/src/scan/main.ts"],
    { cwd: root, env: { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.json") } },
  );
  const row = (name) =>
    new RegExp(`^${name} +(\\d+) +([\\d,]+) +([\\d,]+) +[\\d,]+ ms`, "m")
      .exec(stdout)
      .slice(1)
      .map((cell) => Number(cell.replaceAll(",", "")));
  const [plain, packed] = [row("plain"), row("packed")];
  expect(stdout).toContain("All 10,000 balances agree");
  expect(packed[0]).toBe(1);
  expect(plain[1] / packed[1]).toBeGreaterThan(300);
  expect(plain[2] / packed[2]).toBeGreaterThan(10);
});
