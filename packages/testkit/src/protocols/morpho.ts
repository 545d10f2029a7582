import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { concat, keccak256, pad, toHex } from "viem/utils";
import type { HexString, State } from "../chain/types.js";
import { tokenArtifact } from "../deploy.js";
import { seeded } from "../random.js";
import { compile } from "../solc.js";

const SOURCES = "@morpho-org/morpho-blue/src/";
const WAD = 10n ** 18n;
const MONTH = 30 * 86_400;

/** The slots of Morpho's mappings, and of OpenZeppelin's. */
const SLOTS = { position: 2n, market: 3n, idToMarketParams: 8n, balances: 0n, allowances: 1n };

/** Morpho Blue ships only its source, which names one older compiler. */
function morphoArtifact() {
  const source = readFileSync(
    createRequire(import.meta.url).resolve(`${SOURCES}Morpho.sol`),
    "utf8",
  )
    .replace("pragma solidity 0.8.19", "pragma solidity ^0.8.19")
    .replaceAll('"./', `"${SOURCES}`);
  return compile(source, "Morpho");
}

const mockCode = (name: string) =>
  compile(
    `import {${name} as Base} from "${SOURCES}mocks/${name}.sol"; contract Mock is Base {}`,
    "Mock",
  ).deployedBytecode;

type Word = bigint | HexString;

const toWord = (value: Word) => pad(typeof value === "bigint" ? toHex(value) : value);
const hashOf = (...words: Word[]) => keccak256(concat(words.map(toWord)));
const halves = (low: bigint, high: bigint) => low | (high << 128n);

/** The slots of a struct that starts at `slot`. */
const struct = (slot: Word, words: Word[]) =>
  words.map((word, i) => [toWord(BigInt(slot) + BigInt(i)), toWord(word)]);

/**
 * The genesis state of the real Morpho Blue with one market, which has not accrued interest for a
 * month. Every hundredth borrower is unhealthy, and every other one of those only by that interest.
 * `liquidator` holds the loan token and has approved Morpho.
 */
export function morphoMarket(borrowerCount: number) {
  const random = seeded("Morpho");
  const { abi, deployedBytecode } = morphoArtifact();
  const [address, liquidator] = [random.address(), random.address()];
  const params = {
    loanToken: random.address(),
    collateralToken: random.address(),
    oracle: random.address(),
    irm: random.address(),
    lltv: (86n * WAD) / 100n,
  };
  const id = hashOf(...Object.values(params));
  // The collateral has 18 decimals and is worth 3,000 of the loan token, which has 6.
  const price = 3000n * 10n ** 24n;

  const positions = Array.from({ length: borrowerCount }, (_, i) => {
    const collateral = WAD + random.bigint(66);
    const limit = (((collateral * price) / WAD ** 2n) * params.lltv) / WAD;
    // The month's interest is about 7%.
    const percent = i % 100 !== 37 ? 20 + random.int(70) : i % 200 === 37 ? 97 : 105;
    const shares = ((limit * BigInt(percent)) / 100n) * 10n ** 6n + random.bigint(19);
    return { borrower: random.address(), collateral, shares };
  });
  const shares = positions.reduce((total, position) => total + position.shares, 0n);
  const borrowed = shares / 10n ** 6n;
  const supplied = (borrowed * 5n) / 4n;
  const lastUpdate = BigInt(Math.floor(Date.now() / 1000) - MONTH);

  const storage = Object.fromEntries([
    ...struct(hashOf(id, SLOTS.idToMarketParams), Object.values(params)),
    ...struct(hashOf(id, SLOTS.market), [
      halves(supplied, supplied * 10n ** 6n),
      halves(borrowed, shares),
      lastUpdate,
    ]),
    ...positions.flatMap(({ borrower, shares, collateral }) =>
      struct(hashOf(borrower, hashOf(id, SLOTS.position)), [0n, halves(shares, collateral)]),
    ),
  ]);
  const plenty = toWord(2n ** 128n);
  const token = {
    code: tokenArtifact().deployedBytecode,
    storage: {
      [hashOf(address, SLOTS.balances)]: plenty,
      [hashOf(liquidator, SLOTS.balances)]: plenty,
      [hashOf(address, hashOf(liquidator, SLOTS.allowances))]: plenty,
    },
  };
  const state: State = {
    [address]: { code: deployedBytecode, storage },
    [params.oracle]: { code: mockCode("OracleMock"), storage: { "0x00": toWord(price) } },
    [params.irm]: { code: mockCode("IrmMock") },
    [params.loanToken]: token,
    [params.collateralToken]: token,
  };
  const borrowers = positions.map(({ borrower }) => borrower);
  return { state, address, abi, id, params, borrowers, liquidator };
}
