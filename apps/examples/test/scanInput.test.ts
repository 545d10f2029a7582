import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as Address from "ethin/Address";
import { afterAll, expect, it } from "vitest";
import { readAddresses } from "../src/scan/input/list.js";
import { csvCell } from "../src/scan/output.js";

const A = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const B = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
const C = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
const folder = mkdtempSync(join(tmpdir(), "ethin-"));
const file = join(folder, "list.csv");
afterAll(() => rmSync(folder, { recursive: true }));

async function read(content, options) {
  writeFileSync(file, content);
  const context = { kind: "holder", chainId: async () => 1, warn() {}, ...options };
  return (await readAddresses(file, context)).map(Address.toChecksummed);
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const tokenList = (...tokens) => JSON.stringify({ name: "List", tokens }, null, 2);

it.each([
  ["one a line", `${A}\n${B}`],
  ["blank lines, spaces and comments", `# mine\n\n  ${A} \n\t\n${B.toLowerCase()}\n\n`],
  ["a comment after an address", `${A} # cold\n${B} # hot`],
  ["CRLF and a BOM", `\ufeffaddress\r\n${A}\r\n${B}\r\n`],
  ["CR", `${A}\r${B}\r`],
  ["doubled CR", `${A}\r\r\n${B}\r\r\n`],
  ["UTF-16LE", utf16(`\ufeffName\tAddress\r\nZoë\t${A}\r\nx\t${B}\r\n`)],
  ["UTF-16BE", utf16(`\ufeff${A}\n${B}`).swap16()],
  ["UTF-16 without a BOM", utf16(`${A}\n${B}`)],
  ["a code page", Buffer.from(`név;cím\nZoë;${A}\u00a0\nx;${B}`, "latin1")],
  ["a second column without a header", `1,${A},x\n2,${B},y`],
  ["quoted cells", `"label","wallet"\n"a, ""b""\nc","${A}"\n"d", "${B}"`],
  ["semicolons beside decimal commas", `amount;address\n1,5;${A}\n2,25;${B}\n;\n`],
  ["Excel's separator hint", `sep=|\naddress|n\n${A}|1\n${B}|2`],
  ["a title above the header", `Holders of record\n\n#,Address\n1,${A}\n2,${B}`],
  ["cells kept as text", `'${A}\n="${B}"`],
  ["invisible marks", `\u200b${A}\u200e\n${B}`],
  ["a hash column", `tx,to\n0x${"ab".repeat(32)},${A}\n0x${"cd".repeat(32)},${B}`],
  ["a token column beside the holders", `token_address,holder_address\n${C},${A}\n${C},${B}`],
  ["repeats", `${A}\n${B}\n${A.toLowerCase()}`],
  ["a JSON array", JSON.stringify([A, { address: B }])],
  [
    "a token list of several chains",
    `\ufeff${tokenList({ chainId: 1, address: A }, { chainId: 101, address: "So111" }, { chainId: 1, address: B })}`,
  ],
])("reads %s", async (_, content) => {
  expect(await read(content)).toEqual([A, B]);
});

it.each([
  ["a short address", `${A}\n\n${B.slice(0, -1)}`, 3, "40 hex digits"],
  ["a wrong checksum", `address\r\n${A.replace("dA", "Da")}`, 2, "checksum"],
  ["a bad first line", `0x123\n${A}`, 1, "0x123"],
  ["a first line without 0x", `${A.slice(2)}\n${B}`, 1, "0x and 40"],
  ["a name in place of an address", `vitalik.eth\n${B}`, 1, "vitalik.eth"],
  ["an address that a spreadsheet made a number", `1.23E+47\n${B}`, 1, "1.23E+47"],
  ["text below the header", `address\npending\n${B}`, 2, "pending"],
  [
    "text below the header that sounds like one",
    `address\nnot-an-address\n${B}`,
    2,
    "not-an-address",
  ],
  ["an empty cell", `name,address\nx,${A}\ny,`, 3, "has no address"],
  ["a row after a cell of two lines", `"a\nb",${A}\nc,0x1`, 3, "0x1"],
  ["a file without any address", "hello", 1, "hello"],
  ["two addresses on a line", `${A},${B}`, 1, "--holder-column"],
  ["a bad entry of a token list", tokenList({ address: A }, { address: "0x12" }), 8, "0x12"],
  ["broken JSON", '{\n"tokens": [\n1 2', 3, "not valid JSON"],
])("reports %s with its file and line", async (_, content, line, reason) => {
  const { message } = await read(content).catch((error) => error);
  expect(message).toContain(`${file}:${line}: `);
  expect(message).toContain(reason);
});

it("reports every bad line at once", async () => {
  const { message } = await read(`0x1\n${A}\n0x3`).catch((error) => error);
  expect(message.match(/:\d:/g)).toEqual([":1:", ":3:"]);
});

it.each([
  ["", "holds no holder address"],
  ["address\n", "holds no holder address"],
  ["PK\x03\x04\x14\0\0", "Save it as CSV"],
  [`"${A}`, "not valid CSV"],
  ["{}", '"tokens" array'],
  [tokenList({ chainId: 10, address: A }), "nothing on the node's chain, 1"],
])("refuses %j", (content, reason) => expect(read(content)).rejects.toThrow(reason));

it("takes the column by heading or position", async () => {
  const content = `from,to\n${A},${B}`;
  expect(await read(content, { column: "To" })).toEqual([B]);
  expect(await read(content, { column: "1" })).toEqual([A]);
  await expect(read(content, { column: "via" })).rejects.toThrow('no column named "via"');
});

it("says what it leaves out", async () => {
  const warnings = [];
  await read(`oops\n${A}\n${A}`, { warn: (message) => warnings.push(message) });
  expect(warnings).toEqual([
    expect.stringContaining(':1: read as a heading, not an address: "oops"'),
    expect.stringContaining("repeated"),
  ]);
});

it.each([
  ["USDC", "USDC"],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-1", "'-1"],
  ['a,"b"', '"a,""b"""'],
  ["a;=1", `"a;'=1"`],
  ["\x1b[2J", "\ufffd[2J"],
])("writes the cell %j as %j", (value, cell) => expect(csvCell(value)).toBe(cell));
