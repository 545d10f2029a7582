import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { root } from "../scripts/workspace.mjs";

it("says what to type instead of flags alone, and does not repeat them", () => {
  const args = ["scripts/start.mjs", "--rpc", "http://127.0.0.1:1/secret"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(status).toBe(2);
  expect(stderr).toContain("npm start -- scan --rpc URL");
  expect(stderr).not.toContain("secret");
});
