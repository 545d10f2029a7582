// The files of `ethin call`, as people and spreadsheets save them.
import * as Address from "@ethin/primitives/Address";
import { expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { parseInteger } from "../src/call/integers.js";
import { readLists } from "../src/call/lists.js";
import { scratch } from "./command.js";

const path = scratch();
const A = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const B = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
const json = JSON.stringify;

/** Each operand is `type name:column`, with or without the name and the column. */
async function readFile(file, operands, options) {
  const given = operands.map((operand, i) => {
    const [, type, name, column = ""] = /^([^ :]+) ?([^:]*)(:.*)?$/.exec(operand);
    return { place: i + 1, parameter: { type, name }, text: `@${file}${column}` };
  });
  const { signal } = new AbortController();
  const [list] = await readLists(given, { signal, note() {}, chainId: async () => 1, ...options });
  const show = (value) => (Address.is(value) ? Address.toChecksummed(value) : `${value}`);
  return Array.from({ length: list.length }, (_, row) =>
    list.places.map((_, column) => show(list.at(row, column))).join(" "),
  );
}

const read = (content, operands, options) => readFile(path("list", content), operands, options);

it.each([
  ["one a line", "7\n1200", "uint256"],
  ["a heading, CRLF and a BOM", "\ufeffToken ID\r\n7\r\n\r\n1200\r\n", "uint256"],
  ["UTF-16 with tabs", Buffer.from("\ufeffid\tname\n7\tZoë\n1200\tx", "utf16le"), "uint256"],
  ["one line", "7, 1200", "uint256"],
  ["comments", "# mine\n7\n# and\n1200", "uint256"],
  ["ids with #", "#7\n#1200", "uint256"],
  ["cells kept as text", '\'7\n="1200"', "uint256"],
  ["a spreadsheet's formats", "id;price\n7,00;1,5\n1 200;2", "uint256:id"],
  ["a title and a total", "Sales, 2025\n\nname,id\nx,7\ny,1200\nTotal,1207", "uint256:ID"],
  ["the parameter's name", "rank,token_id\n1,7\n2,1200", "uint256 tokenId"],
  ["the only column of numbers", `owner,id\n${A},7\n${B},1200`, "uint256"],
  ["a heading in other words", "Rank,Token Id\n1,7\n2,1200", "uint256:token_id"],
  ["a position", "1,7\n2,1200", "uint256:2"],
  ["joined files", "n,id\n1,7\nn,id\n2,1200", "uint256:id"],
  ["a Markdown table", "| id | n |\n|---|---|\n| 7 | 1 |\n| 1200 | 2 |", "uint256:id"],
  ["a JSON array", json([7, "0x4b0"]), "uint256"],
  ["an API's reply", json({ data: [{ nft: { id: 7 } }, { nft: { id: "1200" } }] }), "uint256:id"],
  ["JSON Lines", '{"id":7,"n":1}\n{"id":1200,"n":2}\n', "uint256 id"],
])("reads numbers from %s", async (_, content, operand) => {
  expect(await read(content, [operand])).toEqual(["7", "1200"]);
});

it("leaves text as it is", async () => {
  const content = 'name\n007\n\'tis\n"a, b "\n# one\nTotal';
  expect(await read(content, ["string:name"])).toEqual(["007", "'tis", "a, b ", "# one", "Total"]);
  expect(await read("ann \n bob", ["string"])).toEqual(["ann", "bob"]);
});

it("reads arrays, one a line or in JSON", async () => {
  for (const content of ["[1,2]\n[3]", "[[1,2],[3]]", "[\n[1,2],\n[3]\n]", 'a\n"[1,2]"\n[3]']) {
    expect(await read(content, ["uint256[]"])).toEqual(["1,2", "3"]);
  }
});

it("keeps the cells of a row together, and skips a row whole", async () => {
  const content = `owner,id\n${A},1\n${B.replace("6B", "6b")},2\n${A},3`;
  expect(await read(content, ["uint256:id", "address:owner"], { badChecksums: "skip" })).toEqual([
    `1 ${A}`,
    `3 ${A}`,
  ]);
});

it("keeps the order of a long file", async () => {
  const rows = Array.from({ length: 12_000 }, (_, i) => `${i % 2 ? A : B} ${i}`);
  const content = rows.join("\n").replaceAll(" ", ",");
  expect(await read(content, ["address:1", "uint256:2"])).toEqual(rows);
});

it("reads a sheet, but no number that it has rounded", async () => {
  const book = path("book.xlsx");
  const sheets = {
    May: [["id"], [7], ["12345678901234567890"]],
    June: [["id"], [1234567890123456]],
  };
  await writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toFile(
    book,
  );
  expect(await readFile(`${book}#May`, ["uint256:id"])).toEqual(["7", "12345678901234567890"]);
  await expect(readFile(`${book}#June`, ["uint256"])).rejects.toThrow("may have been rounded");
  await expect(readFile(book, ["uint256"])).rejects.toThrow("several sheets");
});

it.each([
  ["id\n1\n1.23457E+18", "uint256", ':3: "1.23457E+18" may have been rounded'],
  ["[1, 12345678901234567890]", "uint256", "may have been rounded"],
  ['id\n"1,200"', "uint256", "a fraction or a thousands separator"],
  ["id\n7\n1,200", "uint256", ":3: This row has 2 cells"],
  ["n,id,price\n1,7,5\n1200,5", "uint256:id", ":3: This row has 2 cells, not 3"],
  ['// Friday\n[{"id":7}]', "uint256:id", "a comment (line 1)"],
  ["12x\n7", "uint256", ':1: "12x" is not a whole number'],
  ["id\n#N/A\n7", "uint256", ":2: "],
  ["n,id\n1,\n2,7", "uint256:id", ":2: A value of type uint256 is missing"],
  ["256", "uint8", "uint8"],
  ["a,b\n1,2", "uint256", "Choose one with @"],
  ["a,b\n1,2", "uint256:c", 'no column named "c"'],
  ["id\n", "uint256:id", "holds no values"],
  [Buffer.from("Zoë\nx", "latin1"), "string", "in another encoding"],
])("refuses %j", (content, operand, reason) =>
  expect(read(content, [operand])).rejects.toThrow(reason),
);

it.each([
  ["-0x10", -16n],
  ["1.5e18", 15n * 10n ** 17n],
  ["1.5 ether", 15n * 10n ** 17n],
  ["1_000", 1000n],
  ["1.000.000", 1_000_000n],
  ["12.0", 12n],
])("reads the number %s", (text, value) => expect(parseInteger(text)).toBe(value));

it.each([
  ["name,id\nAnn,1\nBob,2", ["string name", "uint256 id"], ["Ann 1", "Bob 2"]],
  [`spender,owner\n${A},${B}`, ["address owner", "address spender"], [`${B} ${A}`]],
])(
  "reads %j row by row when only the parameters name its columns",
  async (content, operands, rows) => {
    expect(await read(content, operands)).toEqual(rows);
  },
);

it.each([
  ["1\n2", ["uint256 a", "uint256 b"], ["1", "2"]],
  [`symbol,address\nA,${A}\nB,${B}`, ["address tokenA", "address tokenB"], [A, B]],
])("combines %j with itself when it is named twice", async (content, operands, firstList) => {
  expect(await read(content, operands)).toEqual(firstList);
});

it("asks for the columns of a file that is named for tokens and for holders", async () => {
  const content = `contract,wallet\n${A},${B}`;
  await expect(read(content, ["address token", "address who"])).rejects.toThrow(":COLUMN");
});
