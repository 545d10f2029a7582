import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import * as Address from "@ethin/primitives/Address";
import { afterAll, describe, expect, it } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readAddresses } from "../src/input/list.js";

const A = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const B = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
const C = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
const NATIVE = "0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE";
const folder = mkdtempSync(join(tmpdir(), "ethin-"));
const file = join(folder, "list.csv");
afterAll(() => rmSync(folder, { recursive: true }));

async function readAll(args, options) {
  const { signal } = new AbortController();
  const context = { kind: "holder", chainId: async () => 1, note() {}, signal, ...options };
  return (await readAddresses(args, context)).slice().map(Address.toChecksummed);
}

function read(content, options) {
  writeFileSync(file, content);
  return readAll([file], options);
}

async function notesOn(content, options) {
  const notes = [];
  await read(content, { ...options, note: (message) => notes.push(message) });
  return notes.join("\n");
}

const json = (value) => JSON.stringify(value, null, 2);
const numbered = (count) =>
  Array.from({ length: count }, (_, i) => `0xa${i.toString(16).padStart(39, "0")}`);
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
  ["a code page", Buffer.from(`név;cím\nZoë;${A}\nx;${B}`, "latin1")],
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
  ["a holder's heading with the word token", `Token Holder,Delegate Address\n${A},${C}\n${B},${C}`],
  ["headings in camel case", `contractAddress,HolderAddress\n${C},${A}\n${C},${B}`],
  ["a heading with of", `Token of owner,Owner of token\n${C},${A}\n${C},${B}`],
  ["names under a holder's heading", `user,address\nann,${A}\nbob,${B}`],
  ["ENS names beside the addresses", `ens,address\nann.eth,${A}\nbob.eth,${B}`],
  ["a header behind a #", `# token,receiver\n${C},${A}\n${C},${B}`],
  ["a title that names the token", `Holders of ${C}\naddress\n${A}\n${B}`],
  ["a labelled token above the header", `Token:,${C}\n\naddress,amount\n${A},1\n${B},2`],
  ["PostgreSQL's bytes", `holder,token\n\\x${A.slice(2)},${C}\n\\x${B.slice(2)},${C}`],
  ["psql's table", ` n | holder\n---+-------\n 1 | ${A}\n 2 | ${B}\n(2 rows)\n`],
  ["a Markdown table", `| Name | Wallet |\n|---|:--|\n| x | \`${A}\` |\n| y | ${B} |`],
  ["no 0x", `${A.slice(2)}\n${B.slice(2).toLowerCase()}`],
  ["upper case", `${A.toUpperCase()}\n${B.toUpperCase()}`],
  ["an amount of forty digits", `${A},${"1".repeat(40)}\n${B},2`],
  ["chain prefixes", `eth:${A}\neip155:1:${B}`],
  ["amounts after a space or =", `${A} 1.5\n${B}=2`],
  ["a numbered list and a bullet", `1. ${A}\n- ${B}`],
  ["columns between spaces", `token   holder\n${C}  ${A}\n${C}  ${B}`],
  ["names that start with #", `#1 vault,${A}\n# two,${B}`],
  ["a comment with a stray quote", `# say, "hi\n${A},1\n${B},2`],
  ["totals", `address,n\n${A},1\nSubtotal,1\n${B},1\n,Total: 2`],
  ["a total in the addresses' column", `n,address\n1,${A}\n1,${B}\n2,Total`],
  ["a title above one column", `Holders of record\n\naddress\n${A}\n${B}`],
  ["links to the same addresses", `${A},https://example.com/${A.toLowerCase()}\n${B},`],
  ["a block of titles", `Holders\n\nToken,${C}\nBlock,5\n\naddress,n\n${A},1\n${B},2`],
  ["files joined with their headers", `address\n${A}\naddress\n${B}`],
  ["empty cells between tabs", `a\tb\taddress\n\t\t${A}\nx\t\t${B}`],
  ["one line", `"${A}", "${B}"`],
  ["one line with spaces", `${A} ${B}`],
  ["quoted lines with commas", `  '${A}',\n  '${B}',`],
  ["an array from code", `const holders = [\n  '${A}', // cold\n  '${B}',\n];`],
  ["an SQL list", `('${A}', '${B}')`],
  ["a name in brackets", `[Team] Ann,${A}\n[Team] Bob,${B}`],
  ["an API's reply", json({ data: { votes: [{ voter: A, vp: 1 }, { voter: B }] } })],
  ["nested records", json([A, B].map((id) => ({ token: { id: C }, account: { id } })))],
  ["a list beside its token", json({ token: C, items: [{ address: A }, { address: B }] })],
  ["two lists", json({ tokens: [C], holders: [A, B] })],
  ["a map by address", json({ root: "0x12", claims: { [A]: { amount: "0x1" }, [B]: {} } })],
  ["a map by name", json({ treasury: A, grants: B })],
  [
    "pairs",
    json([
      [A, "1"],
      [B, "2"],
    ]),
  ],
  ["JSON in a Markdown fence", `\`\`\`json\n${json([{ wallet: A }, { wallet: B }])}\n\`\`\``],
  ["holders beside their chains", `chain,wallet\nethereum,${A}\npolygon,${B}`],
  ["records keyed by a number", json({ 1: { wallet: A }, 2: { wallet: B } })],
  ["JSON Lines", `{"owner":"${A}"}\n{"owner":"${B}"}\n`],
  ["a holder beside a delegate's wallet", `Delegate Wallet,Holder\n${C},${A}\n${C},${B}`],
  ["an address beside its delegate", `address,delegate\n${A},${C}\n${B},${C}`],
  ["a possessive heading", `Address,Holder's Address\n${C},${A}\n${NATIVE},${B}`],
  ["a cold wallet beside its token", `Token,Cold Wallet\n${C},${A}\n${C},${B}`],
  ["a voter's reason that names an address", `address,reason\n${A},"Yes.\nPay ${C} now"\n${B},`],
  ["a reason that ends in a # line", `address,reason\n${A},"Yes.\n#1 fan"\n${B},"No"`],
  ["a name with # and a quote", `name,address\n#1 5" vault,${A}\nx,${B}`],
  ["receivers beside their token", `token,to\n${C},${A}\n${C},${B}`],
  ["a column of yes and no", `Is Safe,Investor\nyes,${A}\nno,${B}`],
  ["a comment that shouts", `${A}\n#TODO!\n${B}`],
  ["last cells left out", `holder,n,delegate\n${A},1\n${B},2,${C}`],
  ["a nested owner", json([A, B].map((voter) => ({ voter, space: { members: [C] } })))],
  ["a nested pool", json([A, B].map((address) => ({ address, pool: { address: C } })))],
  ["GraphQL's edges", json({ edges: [A, B].map((owner) => ({ node: { owner, token: C } })) })],
  ["a Merkle tree", json({ values: [{ value: [A, "1"] }, { value: [B, "2"] }] })],
  ["a map that repeats its keys", json({ [A]: { address: A }, [B]: { address: B } })],
  ["CAIP-2 chains", json([A, B].map((address) => ({ address, chainId: "eip155:1" })))],
  ["a JSON array", JSON.stringify([A, B])],
  ["a JSON array of both kinds", JSON.stringify([A, { address: B }])],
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
  ["a short line without 0x", `${A.slice(3)}\n${B}`, 1, "0x and 40"],
  ["a bad address in a list on one line", `${A}, 0x12, ${B}`, 1, "0x12"],
  [
    "other name services",
    `holder,address\nann.cb.id,${C}`,
    2,
    'column "holder" holds no addresses',
  ],
  ["names beside one address", `user,address\nAnn,${C}\nBob,${C}`, 2, 'column "user" holds no'],
  ["a first line with words before its address", `Ann ${A}\n${B}`, 1, "Ann"],
  ["links beside another address", `${C},https://example.com/${A}\n${C},x`, 1, "several columns"],
  ["a shortened address", `0xd8dA…6045\n${B}`, 1, "0xd8dA"],
  ["ENS names beside a token", `token,receiver\n${C},ann.eth`, 2, "ENS names are not read"],
  ["ENS names without a header", `${C},ann.eth\n${C},bob.eth`, 1, "--holder-column"],
  ["names beside a token", `token,receiver\n${C},Ann`, 2, 'column "receiver" holds no addresses'],
  ["only a token column", `token,amount\n${C},1`, 2, "holds tokens"],
  ["two columns for holders", `owner,receiver\n${A},${B}`, 2, "several columns"],
  ["an address beyond the header", `address\n${A}\n${B},${C}`, 3, "several columns"],
  [
    "a second column that starts late",
    `${numbered(3000).join(",\n")},${A}`,
    3000,
    "several columns",
  ],
  ["an address in the wrong column", `address,note\n${A},x\nTotal,${B}`, 3, "Total"],
  ["a bad address after a name with #", `name,address\nx,${A}\n#2,0x1`, 3, "0x1"],
  ["two addresses in a cell", `n,address\n1,${A} ${B}`, 2, "several addresses"],
  ["a record without its address", json([{ address: A }, { name: "x" }]), 5, "has no address"],
  ["ENS names in JSON", json([{ token: C, holder: "ann.eth" }]), 4, "ENS names are not read"],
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
  ["two columns without a header", `${A},${B}\n${A},${C}`, 1, "--holder-column"],
  ["a bad entry of a token list", tokenList({ address: A }, { address: "0x12" }), 8, "0x12"],
  ["a token's transfers", `address,from,to\n${C},${A},${B}`, 2, "several columns"],
  ["one address beside many", `address,minter\n${C},${A}\n${C},${B}`, 2, "several columns"],
  ["a referrer's wallet", `Address,Referrer Wallet\n${A},${B}`, 2, "several columns"],
  ["a holder's id", `address,holder_id\n${C},${A}`, 2, "several columns"],
  ["a qualifier in brackets", `Wallet (delegate),Who\n${C},${A}`, 2, "several columns"],
  ["Safes and their owners", `Safe Address,Owner\n${A},${B}`, 2, "several columns"],
  ["shortened holders", `Holder,Delegate Wallet\n0xd8dA…6045,${B}`, 2, "0xd8dA…6045"],
  ["an empty column of holders", `Holder,Address\n,${B}\n,${C}`, 2, '"Holder" holds no'],
  ["a token's owner", json([{ address: A, token: { owner: B } }]), 1, "several columns"],
  ["keys beside an address", json({ [A]: { address: C } }), 1, "several columns"],
  ["a cell too many", `name,token,holder,n\nAnn,${C},${A},1\nDoe, Bob,${C},${B},2`, 3, "5 cells"],
  ["a cell too few", `name,holder,token\nAnn,${A},${C}\n${B},${C}`, 3, "2 cells"],
  ["lists joined without a line end", `${A} 1${B} 2`, 1, "several"],
  ["tables joined without a line end", `address,n\n${C},1\n${A},1${B},2`, 3, "3 cells"],
  ["a spreadsheet's error", `address,name\n${A},x\n#N/A,y`, 3, "#N/A"],
  ["a spreadsheet's error in a list", `${A}\n#REF!`, 2, "#REF!"],
  ["a chain's name", json([{ address: A, chainId: "ethereum" }]), 3, "chainId is no number"],
  ["a sender and a receiver", json({ from: { address: A }, to: { address: B } }), 1, "several"],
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
  [`"Ann,${A}\nBob",${B}`, "runs over several lines and holds an address"],
  ["\xd0\xcf\x11\xe0\0\0", "Save it as CSV"],
  [`address,note\n${A},"${C}\n${B},y"`, "runs over several lines and holds an address"],
  [`Token Holder  Delegate\n${A}  ${B}`, "more words in the header than columns"],
  [utf16(`${A}\n${B}`), "UTF-16 with a byte-order mark"],
  ["{}", '"tokens" array'],
  [tokenList({ chainId: 10, address: A }), "nothing on the node's chain, 1"],
])("refuses %j", (content, reason) => expect(read(content)).rejects.toThrow(reason));

it("takes the column by heading or position", async () => {
  const content = `from,to\n${A},${B}`;
  expect(await read(content, { column: "To" })).toEqual([B]);
  expect(await read(content, { column: "1" })).toEqual([A]);
  expect(await read(`${A}\n${B}`, { column: "To" })).toEqual([A, B]);
  await expect(read(content, { column: "via" })).rejects.toThrow('no column named "via"');
});

it("refuses a shifted row in a chosen column too, but not a row that only runs on", async () => {
  const shifted = `Ann,${C},${A}\nDoe, Bob,${C},${B}`;
  await expect(read(shifted, { column: "3" })).rejects.toThrow(":2: this row has 4 cells");
  expect(await read(`address,note\n${A},x\n${B},was, ${C}`, { column: "1" })).toEqual([A, B]);
});

it("takes a field of JSON by its name", async () => {
  expect(await read(json({ logs: [{ from: A, to: B }] }), { column: "to" })).toEqual([B]);
});

it.each([
  [`token,holder\n${C},${A}`, 'reading holders from column "holder", not "token"'],
  [`x,${A}\ny,${B}`, "reading holders from column 2"],
  [`oops\n\nmore\n${A}`, ':1: read as a heading, not an address: "oops"'],
  [`Holders of ${C}\naddress\n${A}`, `:1: read as a heading, not an address: "Holders of ${C}"`],
  [`${A}\n${A}`, "repeated addresses are read once (1 left out)"],
  [`${A}\n# ${B}`, B],
  [`${A} # was ${B}`, B],
  [`${A},1\n#${B},2`, `:2: read as a comment, not an address: "#${B}, 2"`],
  [`[\n"${A}",\n// "${B}"\n]`, B],
  [`${A},1\nTotal,1`, ':2: read as a footer, not an address: "Total, 1"'],
  [Buffer.from(`Zoë,${A}`, "latin1"), "is not in UTF-8"],
  [`gno:${A}`, "chain prefixes (gno:) are ignored"],
  [json({ admin: C, list: [A] }), 'left out "admin"'],
])("says what it reads of %j, and what it leaves out", async (content, note) => {
  expect(await notesOn(content)).toContain(note);
});

it.each([
  ["symbols under the heading token", `token,address\nDAI,${B}\nETH,native`],
  ["an airdrop", `token_type,token_address,receiver\nerc20,${B},${A}\nnative,,${A}`],
  ["one a line", `${B}\nNative`],
  ["an array of vaults", json([{ address: B, underlyingAsset: C }, { address: NATIVE }])],
  [
    "bridged twins",
    tokenList({ address: B, extensions: { tokenAddress: C } }, { address: NATIVE }),
  ],
  ["a column of chains' names", `Network,Token\nEthereum,${B}\nFantom,${C}\nmainnet,native`],
  ["one chain of any name", `chain,token\nours,${B}\nours,native`],
  ["lists by chain", json({ 1: [B, NATIVE], 10: [C] })],
  ["symbols by chain", json({ DAI: { 1: B, 10: C }, OP: { 10: A }, ETH: { 1: NATIVE } })],
])("reads tokens from %s", async (_, content) => {
  expect(await read(content, { kind: "token" })).toEqual([B, NATIVE]);
});

it("asks rather than guess a table's chain", async () => {
  const content = `chain,token\nours,${B}\ntheirs,${C}`;
  await expect(read(content, { kind: "token" })).rejects.toThrow("its chain is not known");
});

it("reads ten thousand records by id, and names few of many columns", async () => {
  const wallets = numbered(10_000);
  const byId = Object.fromEntries(wallets.map((wallet, i) => [`user${i}`, { wallet }]));
  expect((await read(json(byId))).map((each) => each.toLowerCase())).toEqual(wallets);
  const { message } = await read(json([byId])).catch((error) => error);
  expect(message).toMatch(/^.{0,999} and 9980 more/);
});

it("refuses JSON past its limits", async () => {
  const deep = `[{"address":"${A}"},{"address":${"[".repeat(1e5)}${"]".repeat(1e5)}}]`;
  await expect(read(deep)).rejects.toThrow("nested over 200 deep");
  await expect(read(`[${" ".repeat(101e6)}]`)).rejects.toThrow("is over 100.0 MB. Extract");
  const megabyte = Buffer.alloc(1e6, " ");
  const stdin = () => Readable.from(new Array(420).fill(megabyte));
  await expect(readAll(["-"], { stdin })).rejects.toThrow("over 250.0 MB. Split it");
});

it("accepts or skips wrong checksums on request, and says which", async () => {
  const wrong = B.replace("6B", "6b");
  const content = `${A}\n${wrong}`;
  await expect(read(content)).rejects.toThrow("--bad-checksums accept or skip");
  expect(await read(content, { badChecksums: "accept" })).toEqual([A, B]);
  expect(await read(content, { badChecksums: "skip" })).toEqual([A]);
  expect(await notesOn(content, { badChecksums: "skip" })).toContain(
    `:2: skipped a wrong checksum: "${wrong}"`,
  );
  await expect(read(`${A}\n0x12`, { badChecksums: "skip" })).rejects.toThrow("0x12");
});

it("adds up addresses, files and stdin", async () => {
  writeFileSync(file, `${B}\n${A}`);
  const bytes = [...Buffer.from(`\ufeffaddress\r\n${C}\r\n`, "utf16le")];
  const stdin = () => Readable.from(bytes.map((byte) => Buffer.of(byte)));
  expect(await readAll([`${A}, ${A}`, file, "-"], { stdin })).toEqual([A, B, C]);
  await expect(readAll([`${A},0x12`])).rejects.toThrow("--holders: Expected an address");
  await expect(readAll(["vitalik.eth"])).rejects.toThrow("ENS names are not read");
  await expect(readAll([`${A}.csv`])).rejects.toThrow("cannot be read");
});

it("keeps order and line numbers across the chunks of a long file", async () => {
  const addresses = numbered(5000);
  const lines = ["name,address", ...addresses.map((address) => `é,${address}`)];
  const found = await read([...lines, ...lines.slice(1)].join("\r\n"));
  expect(found.map((address) => address.toLowerCase())).toEqual(addresses);
  await expect(read([...lines, "x,0x1"].join("\r\n"))).rejects.toThrow(":5002: ");
});

describe("a workbook", () => {
  const book = join(folder, "book.xlsx");
  const write = (sheets) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toFile(book);

  it("is read from its one sheet with addresses, or the one named after the list", async () => {
    await write({ Notes: [["Read me"]], Data: [["n", "wallet"], [1, A], [], [2, B]] });
    expect(await readAll([book])).toEqual([A, B]);
    await write({ Tokens: [[C]], Holders: [[A], [B]] });
    expect(await readAll([book])).toEqual([A, B]);
    expect(await readAll([book], { kind: "token" })).toEqual([C]);
  });

  it("needs a choice between several sheets", async () => {
    await write({ May: [[A]], June: [[B]] });
    await expect(readAll([book])).rejects.toThrow(`${book}#May`);
    expect(await readAll([`${book}#june`])).toEqual([B]);
    await expect(readAll([`${book}#July`])).rejects.toThrow('It has "May", "June"');
  });

  it("names a cell that makes a sheet too wide", async () => {
    const stray = [...new Array(16_383).fill(null), "x"];
    await write({ Data: [stray, ...numbered(5000).map((address) => [address])] });
    await expect(readAll([book])).rejects.toThrow("cell XFD1 lies far");
  });

  it("names the row of an address that became a number", async () => {
    await write({ Data: [[], ["address"], [A], [], [1.23e47]] });
    await expect(readAll([book])).rejects.toThrow(`${book}:5: `);
  });
});

describe("an export", () => {
  const samples = fileURLToPath(new URL("./inputs", import.meta.url));
  const listed = [
    "0x0394c4abc7489dCa2cC928Fd776B98a15eF3aDE0",
    "0x77aA6d7a6310ddc28137E2a16b593CCC45Fa48a8",
    "0x424dE4BAfD04415A12625EA3750AeFdeFD532046",
    "0xbe29415D7458538DEE6d6DDe44E353fa5c65f918",
  ];
  const refusals = {
    "safe-airdrop-ens.csv": ":2: ENS names are not read",
    "holders-commented.json": "a comment (line 1) or a comma after the last item (line 6)",
    "stray-cell.xlsx": "cell BZ1048576 lies far",
  };
  const names = readdirSync(samples).filter((name) => !(name in refusals));
  const ofTokens = names.filter((name) => name.startsWith("tokens-"));
  const readTokens = (name, chain, column) =>
    readAll([join(samples, name)], { kind: "token", chainId: async () => chain, column });

  it.each(names.filter((name) => !ofTokens.includes(name)))("is read: %s", async (name) => {
    expect(await readAll([join(samples, name)])).toEqual(listed);
  });

  it.each(ofTokens)("gives the tokens of the node's chain: %s", async (name) => {
    expect(await readTokens(name, 137)).toEqual(listed.slice(0, 2));
  });

  it("needs a choice where no name is known to be the node's chain", async () => {
    const name = "tokens-platforms.json";
    await expect(readTokens(name, 31337)).rejects.toThrow("--token-column");
    expect(await readTokens(name, 31337, "platforms.polygon-pos")).toEqual(listed.slice(0, 2));
  });

  it.each(Object.entries(refusals))("is refused with the cause: %s", async (name, cause) => {
    await expect(readAll([join(samples, name)])).rejects.toThrow(cause);
  });
});
