// The files of `ethin call`, as people and spreadsheets save them.
import { symlinkSync } from "node:fs";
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

const access = { signal: new AbortController().signal, note() {}, chainId: async () => 1 };

/** Each operand is `type name:column`, with or without the name and the column. */
async function readFile(file, operands, options) {
  const given = operands.map((operand, i) => {
    const [, type, name, column = ""] = /^([^ :]+) ?([^:]*)(:.*)?$/.exec(operand);
    return { place: i + 1, parameter: { type, name }, text: `@${file}${column}` };
  });
  return rowsIn((await readLists(given, { ...access, ...options }))[0]);
}

/** The rows of each list that these arguments give. */
async function readTyped(type, ...texts) {
  const given = texts.map((text, i) => ({ place: i + 1, parameter: { type }, text }));
  return (await readLists(given, access)).map(rowsIn);
}

function rowsIn(list) {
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
  ["a spreadsheet's formats", "id;price\n7,00;1,5\n1\u00a0200;2", "uint256:id"],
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
  ["one line without spaces", "7,1200", "uint256"],
  ["amounts with units", "7 wei\n0.0000012 gwei", "uint256"],
  ["units below a heading", "amount\n7 wei\n1200 wei", "uint256"],
  ["units before a plain number", "name,amount\nann,7 wei\nbob,1200", "uint256"],
  ["a title that starts with a number", "2024 sales\nid\n7\n1200", "uint256"],
  ["a list beside other fields", json({ page: 1, ids: [7, 1200] }), "uint256 id"],
  ["a list that is named", json({ id: 5, traits: [7, 1200], tags: [1] }), "uint256 id:traits"],
  ["records beside a field", json({ id: 1, result: [{ id: 7 }, { id: 1200 }] }), "uint256 id"],
  ["a reply in parts", json({ data: { n: 2, ids: [7, 1200] }, meta: { n: 2 } }), "uint256"],
  ["records by id", json({ 1: { id: 7 }, 2: { id: 1200, tags: [3] } }), "uint256:id"],
  ["records by name", json({ data: { ann: { id: 7 }, bob: { id: 1200 } } }), "uint256"],
  ["the keys of records", json({ 7: { name: "x" }, 1200: { name: "y" } }), "uint256"],
  ["a map by address", json({ [A]: 7, [B]: 1200 }), "uint256"],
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
  ['amount\n1\n"1,000 ether"', "uint256", "Write 1000 ether or 1.0000 ether."],
  ['"2.500 gwei"\n1', "uint256", ':1: "2.500 gwei" could have a fraction'],
  ['"1,000e18"', "uint256", "could have a fraction"],
  ["100 200 300", "uint256", ':1: "100 200 300" could be one number or several'],
  ["1 250\n2 300", "uint256", ':1: "1 250" could be one number or several'],
  ["1 2\n3", "uint256", ':1: "1 2" could be one number or several'],
  ["1.5 USDC\n2", "uint256", ':1: "1.5 USDC" is not a whole number'],
  ["name,amount\nann,$5\nbob,2", "uint256", ':2: "$5" is not a whole number'],
  ["1,200\n", "uint256", ':1: "1,200" could be one number or several'],
  ["\n1,200, 1,300", "uint256", ':2: "1,200" could be one number or several'],
  ["1,250,000", "uint256", "could be one number or several"],
  ["1,200.00", "uint256", "could be one number or several"],
  ["1,5 ether", "uint256", "could be one number or several"],
  ["1,000\n2,000", "uint256", "If commas stand inside its numbers"],
  ["1,500 USDC\n2,500 USDC", "uint256", "If commas stand inside its numbers"],
  ["[1,2]\n[1,000]", "uint256[]", ':2: "1,000" could be one number or several'],
  [json({ id: 5, traits: [1, 2, 3] }), "uint256 id", 'the field "id" or the list "traits"'],
  [json({ id: 1, result: [{ id: "x" }] }), "uint256 id", '"x" is not a whole number'],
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
  ["1\u202f200", 1200n],
  ["0.001 ether", 10n ** 15n],
  ["1.1250ether", 1125n * 10n ** 15n],
  ["1.125e18", 1125n * 10n ** 15n],
  ["1,000,000 gwei", 10n ** 15n],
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

it.each([
  ["uint256", "101 102 103"],
  ["uint256", "101\n102\n103"],
  ["uint256", "101\t102"],
  ["uint256", "1,000ether"],
  ["uint256", "1,500 ether"],
  ["uint256", "1,000..2000"],
  ["uint256[]", "[1,000]"],
  ["uint256[]", "[101 102]"],
  ["uint256[][]", "[[2],[1,500gwei]]"],
])("refuses the %s argument %j", (type, text) =>
  expect(readTyped(type, text)).rejects.toThrow("could be one number or several"),
);

it.each([
  ["uint256", "100,200,0,0x00", ["100", "200", "0", "0"]],
  ["uint256", "1gwei,2gwei", ["1000000000", "2000000000"]],
  ["uint256", "1, 2gwei, 007", ["1", "2000000000", "7"]],
  ["uint256[]", "[1,200,0]", ["1,200,0"]],
  ["string[]", "[1,000]", ["1,000"]],
])("reads the %s argument %j", async (type, text, rows) => {
  expect(await readTyped(type, text)).toEqual([rows]);
});

it.each([
  [{ id: 5, traits: [1, 2, 3] }, ["uint256:id"], ["5"]],
  [{ id: 5, traits: ["red"], tags: [{ name: "x" }] }, ["uint256 id"], ["5"]],
  [{ id: 5, owner: A, traits: [1, 2] }, ["uint256 id", "address owner"], [`5 ${A}`]],
  [{ ids: [1, 2] }, ["uint256[] ids"], ["1,2"]],
  [{ buy: { id: 1 }, sell: { id: 2 } }, ["uint256:buy.id", "uint256:sell.id"], ["1 2"]],
  [
    { user0: { wallet: A, id: 0 }, user1: { wallet: B, id: 1 } },
    ["address:wallet", "uint256:id"],
    [`${A} 0`, `${B} 1`],
  ],
  [{ [A]: { id: 0 }, [B]: { id: 1 } }, ["address:keys", "uint256:id"], [`${A} 0`, `${B} 1`]],
])("reads %j as %j", async (document, operands, rows) => {
  expect(await read(json(document), operands)).toEqual(rows);
});

it.each([
  [{ page: 1, ids: [7] }, 'reading column "ids"'],
  [{ id: 1, result: [{ id: 7 }] }, 'left out "id", which is in no list'],
])("says what it takes from %j", async (document, words) => {
  const notes = [];
  await read(json(document), ["uint256 id"], { note: (text) => notes.push(text) });
  expect(notes.join()).toContain(words);
});

it("knows a file by any of its paths", async () => {
  const file = path("pairs.csv", "a,b\n1,2\n3,4");
  symlinkSync(file, path("link.csv"));
  for (const other of [`${path("")}/./pairs.csv`, path("link.csv")]) {
    expect(await readTyped("uint256", `@${file}:a`, `@${other}:b`)).toEqual([["1 2", "3 4"]]);
    expect(await readTyped("uint256", `@${file}:a`, `@${other}:A`)).toHaveLength(2);
  }
});

it("knows a sheet by any of its spellings, and keeps sheets apart", async () => {
  const book = path("pairs.xlsx");
  const data = [
    ["a", "b"],
    [1, 2],
  ];
  await writeWorkbook(["May", "June"].map((sheet) => ({ sheet, data }))).toFile(book);
  const withMay = (other) => readTyped("uint256", `@${book}#May:a`, `@${book}${other}:b`);
  expect(await withMay("#may")).toEqual([["1 2"]]);
  expect(await withMay("#June")).toEqual([["1"], ["2"]]);
  await expect(withMay("")).rejects.toThrow("name the sheet each time");
});
