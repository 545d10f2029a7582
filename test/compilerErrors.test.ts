import { beforeAll, expect, test } from "vitest";
import { typecheck } from "../apps/docs/tools/typecheck.js";

const PRELUDE = `
import { from as parse } from "ethin/Abi";
import { erc20Abi as abi } from "ethin/Abi/Standards";
import * as C from "ethin/contract";
import * as E from "ethin/effect";
declare const p: import("ethin/jsonrpc").Eip1193Provider;
declare const address: string, holders: string[];
`;

const call = (name, args) => `{ address, abi, functionName: "${name}", args: [${args}] }`;
const MISSPELT = call("balanceof", "address");
const WRONG = call("balanceOf", "1n");
const MISSPELT_WRITE = call("aprove", "address, 1n");
const WRONG_WRITE = call("approve", "1n, 1n");
const NO_ARGS = '{ address, abi, functionName: "balanceOf" }';
const SYMBOL = '{ address, abi, functionName: "symbol" }';

const suggests = (name) => new RegExp(`Did you mean '"${name}"'\\?$`);
const NOT_ADDRESS = /Type 'bigint' is not assignable to type '.*Address/;

/** Code, what its one error must say, and whether that takes one line. */
const cases = [
  [`C.readContract(p, ${MISSPELT})`, suggests("balanceOf"), true],
  [`C.readContract(p, ${WRONG})`, NOT_ADDRESS, true],
  [`C.readContract(p, ${NO_ARGS})`, /balanceOf\(address\) needs args/, true],
  [`C.readContract(p, ${call("allowance", "address")})`, /Source has 1 element.* requires 2/s],
  [`C.simulateContract(p, ${MISSPELT_WRITE})`, suggests("approve"), true],
  [`C.simulateContract(p, ${WRONG_WRITE})`, NOT_ADDRESS, true],
  [`C.writeContract(p, ${MISSPELT_WRITE})`, suggests("approve"), true],
  [`C.writeContract(p, ${WRONG_WRITE})`, NOT_ADDRESS, true],
  [
    `C.writeContract(p, { address, abi: parse(["function mint()"]), functionName: "mintt" })`,
    suggests("mint"),
    true,
  ],
  [`E.writeContract(${MISSPELT_WRITE})`, suggests("approve"), true],
  [`C.multicall(p, { contracts: [${SYMBOL}, ${MISSPELT}] })`, suggests("balanceOf"), true],
  [`C.multicall(p, { contracts: [${SYMBOL}, ${WRONG}] })`, NOT_ADDRESS, true],
  [`C.multicall(p, { contracts: holders.map(() => (${MISSPELT})) })`, /no function balanceof/],
  [`C.multicall(p, { contracts: holders.map(() => (${WRONG})) })`, /args do not fit balanceOf/],
  [
    `const contracts = [${SYMBOL}, ${MISSPELT}] as const; C.multicall(p, { contracts })`,
    /no function balanceof/,
  ],
  [`E.multicall({ contracts: [${SYMBOL}, ${MISSPELT}] })`, suggests("balanceOf"), true],
  [`C.multicallStream(p, { contracts: [${MISSPELT}] })`, /no function balanceof/],
  [`C.readContract(p, ${MISSPELT.replace("{", '{ output: "hex",')})`, suggests("balanceOf"), true],
  [`C.readContract(p, { ...${SYMBOL}, output: "text" })`, /'"text"' is not assignable/, true],
  [`C.multicall(p, { contracts: [${WRONG}], output: "hex" })`, NOT_ADDRESS, true],
  [
    `C.multicall(p, { contracts: [${SYMBOL}], output: "text" })`,
    /'"text"' is not assignable/,
    true,
  ],
  [`C.Contract(p, address, abi).read.symbol({ output: "text" })`, /'"text"' is not/, true],
  [`C.Contract(p, address, abi).read.balanceOf(1n, { output: "hex" })`, /type 'bigint'/, true],
];

let errors = [];
beforeAll(() => {
  errors = typecheck(cases.map(([code], i) => ({ file: `${i}`, line: 0, code: PRELUDE + code })));
}, 300_000);

test.each(cases.map((each, i) => [i, ...each]))("case %i: %s", (i, _, names, isOneLine) => {
  const own = errors.filter((error) => error.startsWith(`${i}:`));
  expect(own).toEqual([expect.stringMatching(names)]);
  expect(own[0].length).toBeLessThan(isOneLine ? 250 : 900);
  if (isOneLine) expect(own[0]).not.toContain("\n");
});
