// People keep keys beside their addresses, and paste the wrong one. Messages end up in logs.
import { startAnvil } from "@ethin/testkit/node";
import { afterAll, expect, it } from "vitest";
import { showHost } from "../src/secrets.js";
import { ethin, scratch } from "./command.js";

const path = scratch();
const node = await startAnvil();
afterAll(() => node.stop());

const [A, B] = node.accounts;
const KEY = "ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
const MISTYPED = `${KEY.slice(0, 30)}O${KEY.slice(31)}`;
const PHRASE = "legal winner thank year wave sausage worth useful legal winner thank yellow";

const PIECES = Array.from({ length: KEY.length - 5 }, (_, i) => KEY.slice(i, i + 6));

/** Flags that are not given get their usual value. */
function scan(...args) {
  const usual = { "--rpc": node.url, "--tokens": "native", "--holders": A };
  const rest = Object.entries(usual).filter(([flag]) => !args.includes(flag));
  return ethin(["scan", ...rest.flat(), ...args]);
}

function expectHidden({ stdout, stderr }) {
  expect(stdout + stderr).not.toMatch(new RegExp([...PIECES, "legal|winner"].join("|"), "i"));
}

it.each([
  ["a line", `${A}\n0x${KEY}`, ":2: This entry is no address. It may be a private key"],
  ["a line without 0x", `${KEY}\n${A}`, ":1: This entry is no address"],
  ["a line with a typing error", `${A}\n0x${MISTYPED}`, ":2: This entry is no address"],
  ["a line with a label", `${A}\n0x${KEY} my cold wallet`, ":2: This entry is no address"],
  ["a comment", `${A}\n# ${B} ${KEY}`, `${B} [hidden]`],
  ["the end of a long comment", `${A}\n# The old one was ${B} ${KEY}`, `${B} [hidden]`],
  ["a row that is commented out", `address,key\n${A},\n#${B},0x${KEY}`, "read as a comment"],
  ["a footer", `${A},1\nTotal,${KEY}`, "read as a footer"],
  ["a prefix", `${KEY}:${A}`, "chain prefixes"],
  ["a name's label", `${A}\nann.eth ${KEY}`, "ENS names"],
  ["the holders' column", `wallet,token\n${KEY},${A}`, ":2: This entry is no address"],
  ["JSON", JSON.stringify([A, `0x${KEY}`]), "This entry is no address"],
  ["a field's name", JSON.stringify([{ [KEY]: A, to: B }]), "[hidden]"],
  ["broken JSON", `{"key": ${KEY}}`, "not valid JSON"],
  ["code", `[\n"${A}", // ${B} ${KEY}\n]`, "left out"],
  ["a first line, as words", `${PHRASE}\n${A}`, "read as a heading"],
  ["a later line, as words", `${A}\n${PHRASE}`, ":2: This entry is no address"],
])("does not show a key in %s of a list", async (_, content, message) => {
  const result = await scan("--holders", path("list.txt", content));
  expectHidden(result);
  expect(result.stderr).toContain(message);
});

it.each([
  [["--holders", `0x${KEY}`]],
  [["--holders", `${A},${KEY}`]],
  [["--holders", `./${KEY}`]],
  [["--holders", PHRASE]],
  [["--tokens", KEY]],
  [["--block", `0x${KEY}`]],
  [["--shard", KEY]],
  [["--rate-limit", KEY]],
  [["--rpc", KEY]],
  [["--out", path(`absent/${KEY}`)]],
  [["--holders", path("table.csv", `from,to\n${A},${B}`), "--holder-column", KEY]],
  [["--private-key", KEY]],
  [[`--${KEY}`]],
  [[KEY]],
])("does not show a key among the arguments of a scan (%#)", async (args) => {
  const result = await scan(...args);
  expectHidden(result);
  expect(result.code).toBe(2);
});

it.each([
  [["holders", "--token", `0x${KEY}`]],
  [["holders", "--token", A, "--from-block", KEY]],
  [["probe", "--batch", KEY]],
  [[KEY]],
])("does not show a key among those of another command (%#)", async (args) => {
  const result = await ethin([...args, "--rpc", node.url]);
  expectHidden(result);
  expect(result.code).toBe(2);
});

it.each([
  ["--tokens", "https://eth.example.com/v2/SECRET12"],
  ["--tokens", "eth.example.com/v2/SECRET12"],
  ["--block", "wss://ann:SECRET12@eth.example.com?key=SECRET34"],
])("does not show the key of a URL given to %s", async (...args) => {
  const { code, stderr } = await scan(...args);
  expect([code, stderr]).toEqual([2, expect.stringContaining("eth.example.com/[hidden]")]);
  expect(stderr).not.toContain("SECRET");
});

it("names a node without the key in its host", () => {
  const url = new URL(`https://${KEY.slice(0, 20)}.example.com/v2/${KEY}`);
  expect(showHost(url)).toBe("[hidden].example.com");
});

it("shows a total of any length", async () => {
  await node.rpc("anvil_setBalance", B, `0x${(10n ** 75n).toString(16)}`);
  expect((await scan("--holders", B)).stderr).toContain(`${10n ** 57n} ETH in total`);
});
